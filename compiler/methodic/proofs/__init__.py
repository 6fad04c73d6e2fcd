"""What holds for every case, beside the chain: printed forms, cases, ranges, claims, coverage."""

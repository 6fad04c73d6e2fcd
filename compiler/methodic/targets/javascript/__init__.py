"""The JavaScript target: one ES module for each methodology, with its type declarations."""

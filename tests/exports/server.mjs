// Answers one line of JSON with another: `{module, inputs, only}` with what `evaluate` gives.
import { createInterface } from "node:readline";

for await (const line of createInterface({ input: process.stdin })) {
  const { module, inputs, only } = JSON.parse(line);
  const result = (await import(module)).evaluate(inputs);
  console.log(JSON.stringify(only ? result[only] : result));
}

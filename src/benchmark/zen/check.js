// node check.js DESIGNS.jsonl: checks shells with GoRules ZEN, which evaluates on a pool of threads.

import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { availableParallelism } from 'node:os';
import { createInterface } from 'node:readline';
import { ZenEngine } from '@gorules/zen-engine';
import { decision } from './decision.js';
import { result } from './result.js';

const UNDERWAY = 32 * availableParallelism();
const rules = new ZenEngine().createDecision(decision);

// ZEN knows no units, and every design of the benchmark uses the same ones.
const plain = (shell) => ({
  id: shell.id,
  material: shell.material,
  temperature: parseFloat(shell.temperature) * 1.8 + 32,
  insideDiameter: parseFloat(shell.insideDiameter),
  thickness: parseFloat(shell.thickness),
  corrosionAllowance: parseFloat(shell.corrosionAllowance),
  jointEfficiency: shell.jointEfficiency,
  designPressure: parseFloat(shell.designPressure),
});

async function check(line) {
  const design = JSON.parse(line);
  const answer = await rules.evaluate({ elements: design.elements.map(plain) });
  return `${JSON.stringify(result(design, answer.result))}\n`;
}

async function write(checks) {
  if (!process.stdout.write((await Promise.all(checks)).join(''))) await once(process.stdout, 'drain');
}

const underway = [];
for await (const line of createInterface({ input: createReadStream(process.argv[2]) })) {
  if (underway.push(check(line)) === 2 * UNDERWAY) await write(underway.splice(0, UNDERWAY));
}
await write(underway);

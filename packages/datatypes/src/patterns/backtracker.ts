import type { Branches, Term } from './regex-parser.js';

/** One step of a compiled expression. `next` is the step after it, and none at the end of a match. */
type Instruction = { next: Instruction | undefined } & (
  | { readonly kind: 'run'; readonly term: Term & { kind: 'characters' } }
  | { readonly kind: 'start' | 'end' }
  | { readonly kind: 'reference'; readonly group: number }
  | { readonly kind: 'save' | 'reset'; readonly register: number }
  | { readonly kind: 'fork'; readonly other: Instruction | undefined }
  | { readonly kind: 'loop' | 'round'; readonly term: Term; readonly register: number; body?: Instruction }
);

/** Is called with each stretch of steps that a match takes, and may throw to end it. */
export type StepCounter = (steps: number) => void;

const STEPS_PER_REPORT = 4096;
const LINE_FEED = 10;

/**
 * Finds groups, lazy matches and back-references, which the automaton cannot. Unlike JavaScript's engine, it keeps its
 * stack on the heap, so text of any length fits, and it can be stopped.
 */
export class Backtracker {
  readonly #first: Instruction | undefined;
  readonly #flags: string;
  /** The start and end of each group, and then the count and the round's start of each loop. */
  #registerCount: number;

  constructor(branches: Branches, groupCount: number, flags: string) {
    this.#flags = flags;
    this.#registerCount = 2 * (groupCount + 1);
    this.#first = this.#alternatives(branches, undefined);
  }

  /** The start and end of each group in the first match from `from` on, with -1 for one that took no part. */
  find(text: string, from: number, count: StepCounter): number[] | undefined {
    const attempt = new Attempt(text, this.#registerCount, this.#flags, count);
    const first = this.#first;
    const leading = first?.kind === 'run' && first.term.min > 0 ? first.term.characters : undefined;
    const lastStart = first?.kind === 'start' && !this.#flags.includes('m') ? 0 : text.length;
    let start = from;
    for (; start <= lastStart; start += widthAt(text, start)) {
      if (leading && (start === text.length || !leading.has(text.codePointAt(start) as number))) continue;
      if (attempt.matchesAt(first, start)) break;
    }
    count(attempt.steps + start - from);
    return start <= lastStart ? attempt.registers : undefined;
  }

  #alternatives(branches: Branches, next: Instruction | undefined): Instruction | undefined {
    return branches
      .map((terms) => terms.reduceRight((after, term) => this.#repeated(term, after), next))
      .reduceRight((other, first) => ({ kind: 'fork', next: first, other }));
  }

  #repeated(term: Term, next: Instruction | undefined): Instruction | undefined {
    if (term.kind === 'characters' && !term.isLazy) return { kind: 'run', term, next };
    if (term.min === 1 && term.max === 1) return this.#once(term, next);
    const register = this.#registerCount;
    this.#registerCount += 2;
    const loop: Instruction = { kind: 'loop', term, register, next };
    loop.body = { kind: 'round', term, register, next: this.#once(term, loop) };
    return { kind: 'reset', register, next: loop };
  }

  #once(term: Term, next: Instruction | undefined): Instruction | undefined {
    if (term.kind === 'characters') return { kind: 'run', term: { ...term, min: 1, max: 1 }, next };
    if (term.kind === 'reference') return { kind: 'reference', group: term.group, next };
    if (term.kind !== 'group') return { kind: term.kind, next };
    if (term.group === undefined) return this.#alternatives(term.branches, next);
    const close: Instruction = { kind: 'save', register: 2 * term.group + 1, next };
    return { kind: 'save', register: 2 * term.group, next: this.#alternatives(term.branches, close) };
  }
}

const widthAt = (text: string, index: number) => ((text.charCodeAt(index) & 0xfc00) === 0xd800 ? 2 : 1);

/** The state of one search. */
class Attempt {
  readonly registers: number[];
  /** Those that are not reported yet. */
  steps = 0;
  readonly #text: string;
  readonly #flags: string;
  readonly #count: StepCounter;
  /** For each choice that is left: where to go on, the last and the first index to try, and the trail's length. */
  readonly #choices: (Instruction | undefined)[] = [];
  readonly #choiceData: number[] = [];
  /** Each changed register, with its old value. */
  readonly #trail: number[] = [];
  #at = 0;
  #next: Instruction | undefined;

  constructor(text: string, registerCount: number, flags: string, count: StepCounter) {
    this.registers = new Array(registerCount).fill(-1);
    this.#text = text;
    this.#flags = flags;
    this.#count = count;
  }

  matchesAt(first: Instruction | undefined, start: number): boolean {
    this.#at = start;
    this.#next = first;
    while (this.#next) {
      if (++this.steps > STEPS_PER_REPORT) {
        this.#count(this.steps);
        this.steps = 0;
      }
      if (!this.#execute(this.#next) && !this.#backtrack()) return false;
    }
    this.registers[0] = start;
    this.registers[1] = this.#at;
    return true;
  }

  #execute(instruction: Instruction): boolean {
    const text = this.#text;
    const at = this.#at;
    this.#next = instruction.next;
    switch (instruction.kind) {
      case 'run':
        return this.#run(instruction.term);
      case 'start':
        return at === 0 || (at < text.length && this.#isLineEnd(at - 1));
      case 'end':
        return at === text.length || this.#isLineEnd(at);
      case 'reference':
        return this.#repeatGroup(instruction.group);
      case 'save':
        this.#set(instruction.register, at);
        break;
      case 'reset':
        this.#set(instruction.register, 0);
        break;
      case 'fork':
        this.#offer(instruction.other, at);
        break;
      case 'round':
        this.#set(instruction.register, this.registers[instruction.register] + 1);
        this.#set(instruction.register + 1, at);
        break;
      case 'loop':
        this.#loop(instruction.term, instruction.register, instruction.body);
    }
    return true;
  }

  #isLineEnd(index: number): boolean {
    return this.#text.charCodeAt(index) === LINE_FEED && this.#flags.includes('m');
  }

  #run({ characters, min, max }: Term & { kind: 'characters' }): boolean {
    const text = this.#text;
    let at = this.#at;
    let shortest = at;
    let count = 0;
    while (count < max && at < text.length) {
      const code = text.codePointAt(at) as number;
      if (!characters.has(code)) break;
      at += code > 0xffff ? 2 : 1;
      if (++count === min) shortest = at;
    }
    this.steps += count;
    this.#at = at;
    if (count > min) this.#offer(this.#next, this.#before(at), shortest);
    return count >= min;
  }

  #loop({ min, max, isLazy }: Term, register: number, body: Instruction | undefined): void {
    const rounds = this.registers[register];
    const wasEmpty = rounds > 0 && this.registers[register + 1] === this.#at;
    if (rounds >= max || wasEmpty) return;
    if (rounds >= min && isLazy) {
      this.#offer(body, this.#at);
      return;
    }
    if (rounds >= min) this.#offer(this.#next, this.#at);
    this.#next = body;
  }

  #repeatGroup(group: number): boolean {
    const end = this.registers[2 * group + 1];
    const captured = end < 0 ? '' : this.#text.slice(this.registers[2 * group], end);
    const here = this.#text.slice(this.#at, this.#at + captured.length);
    this.#at += captured.length;
    this.steps += captured.length;
    return this.#flags.includes('i') ? here.toLowerCase() === captured.toLowerCase() : here === captured;
  }

  #before(index: number): number {
    return (this.#text.charCodeAt(index - 1) & 0xfc00) === 0xdc00 ? index - 2 : index - 1;
  }

  #set(register: number, value: number): void {
    this.#trail.push(register, this.registers[register]);
    this.registers[register] = value;
  }

  #offer(next: Instruction | undefined, at: number, shortest = at): void {
    this.#choices.push(next);
    this.#choiceData.push(at, shortest, this.#trail.length);
  }

  #backtrack(): boolean {
    const trail = this.#trail;
    const data = this.#choiceData;
    const trailLength = data.pop() ?? 0;
    while (trail.length > trailLength) {
      const value = trail.pop() as number;
      this.registers[trail.pop() as number] = value;
    }
    if (this.#choices.length === 0) return false;
    const shortest = data.pop() as number;
    this.#at = data.pop() as number;
    this.#next = this.#choices.pop();
    if (this.#at > shortest) this.#offer(this.#next, this.#before(this.#at), shortest);
    return true;
  }
}

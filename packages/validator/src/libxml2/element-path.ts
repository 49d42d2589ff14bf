/** Follows start and end tags, to name the open element as `/Invoice/Line[2]/ID`. */
export class ElementPath {
  #open: Step = { name: '', position: 1 };

  enter(name: string): void {
    const parent = this.#open;
    parent.counts ??= new Map();
    const position = (parent.counts.get(name) ?? 0) + 1;
    parent.counts.set(name, position);
    this.#open = { name, position, parent };
  }

  leave(): void {
    this.#open = this.#open.parent ?? this.#open;
  }

  /** The open element's path. Called after the document ends, it also numbers the first of several twins. */
  capture(): () => string {
    const last = this.#open;
    return () => {
      let path = '';
      for (let step = last; step.parent; step = step.parent) {
        const hasTwins = step.parent.counts?.get(step.name) !== 1;
        path = `/${step.name}${hasTwins ? `[${step.position}]` : ''}${path}`;
      }
      return path || '/';
    };
  }
}

interface Step {
  readonly name: string;
  readonly position: number;
  readonly parent?: Step;
  counts?: Map<string, number>;
}

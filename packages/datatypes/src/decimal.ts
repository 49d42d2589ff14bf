/** Whether the text is an `xs:decimal`, or without `mayHavePoint` an `xs:integer`. A loop is quickest on such short text. */
export function isNumeral(text: string, mayHavePoint: boolean): boolean {
  let digits = 0;
  let takesPoint = mayHavePoint;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code >= 48 && code <= 57) digits++;
    else if (code === 46 && takesPoint) takesPoint = false;
    else if (index > 0 || (code !== 43 && code !== 45)) return false;
  }
  return digits > 0;
}

/** An exact decimal number of any size: `units` × 10 to the power of minus `scale`. */
export class Decimal {
  readonly units: bigint;
  readonly scale: number;

  constructor(units: bigint, scale = 0) {
    this.units = units;
    this.scale = scale;
  }

  /** Takes a valid `xs:decimal`. */
  static parse(text: string): Decimal {
    const point = text.indexOf('.');
    if (point < 0) return new Decimal(BigInt(text));
    return new Decimal(BigInt(text.slice(0, point) + text.slice(point + 1)), text.length - point - 1);
  }

  /** The units at a scale that is not below its own. */
  unitsAt(scale: number): bigint {
    return scale === this.scale ? this.units : this.units * 10n ** BigInt(scale - this.scale);
  }

  plus(other: Decimal): Decimal {
    const scale = Math.max(this.scale, other.scale);
    return new Decimal(this.unitsAt(scale) + other.unitsAt(scale), scale);
  }

  negated(): Decimal {
    return new Decimal(-this.units, this.scale);
  }

  compare(other: Decimal): number {
    const scale = Math.max(this.scale, other.scale);
    const mine = this.unitsAt(scale);
    const theirs = other.unitsAt(scale);
    return Number(mine > theirs) - Number(mine < theirs);
  }

  toString(): string {
    if (this.scale === 0) return String(this.units);
    const isNegative = this.units < 0n;
    const digits = String(isNegative ? -this.units : this.units).padStart(this.scale + 1, '0');
    return canonicalDecimal(
      `${isNegative ? '-' : ''}${digits.slice(0, -this.scale)}.${digits.slice(-this.scale)}`,
    );
  }
}

/** The digits before and after the point, without the zeros that do not count. */
export function significantDigits(text: string): [whole: string, fraction: string] {
  const point = text.includes('.') ? text.indexOf('.') : text.length;
  let start = 0;
  while (start < point && '+-0'.includes(text[start])) start++;
  let end = text.length;
  while (end > point && text[end - 1] === '0') end--;
  return [text.slice(start, point), text.slice(point + 1, end)];
}

/** One lexical form for each value. */
export function canonicalDecimal(text: string): string {
  const [whole, fraction] = significantDigits(text);
  const sign = text[0] === '-' && (whole || fraction) ? '-' : '';
  return sign + (whole || '0') + (fraction && `.${fraction}`);
}

/** Compares two valid numerals exactly. Rounding keeps order, so only a tie needs the digits. */
export function compareNumerals(a: string, b: string): number {
  const rough = Number(a) - Number(b);
  if (rough < 0 || rough > 0) return rough;
  const [wholeA, fractionA] = significantDigits(a);
  const [wholeB, fractionB] = significantDigits(b);
  const [digitsA, digitsB] = [wholeA + fractionA, wholeB + fractionB];
  const signOf = (text: string) => (text[0] === '-' ? -1 : 1);
  const signA = digitsA === '' ? 0 : signOf(a);
  const signB = digitsB === '' ? 0 : signOf(b);
  if (signA !== signB) return signA - signB;
  return signA * (wholeA.length - wholeB.length || (digitsA < digitsB ? -1 : Number(digitsA > digitsB)));
}

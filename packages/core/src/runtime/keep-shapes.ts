const specimens: object[] = [];

/**
 * When a full collection finds no instance of a class, V8 forgets its layout and drops the compiled code that
 * uses it. The next call is then two to four times as slow. One idle instance of each hot class prevents that.
 */
export function keepShapes(...instances: object[]): void {
  specimens.push(...instances);
}

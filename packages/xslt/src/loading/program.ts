import { splitOnBlanks } from '@xml/core/internal/syntax';
import type { LightNode } from '@xml/tree';
import type { Compiled, DecimalFormat, Scope } from '@xml/xpath/internal/v2';
import { raise, USES } from '@xml/xpath/internal/v2';
import { Keys } from '../compiling/keys.js';
import { AttributeSets } from '../compiling/literals.js';
import type { FileScope, SheetScope } from '../compiling/scope.js';
import { Templates } from '../compiling/templates.js';
import { UserFunctions } from '../compiling/user-functions.js';
import { declareGlobals } from '../compiling/variables.js';
import { callOf } from '../functions/system.js';
import { xsltFunctions } from '../functions/xslt.js';
import type { OutputSettings } from '../output/options.js';
import type { Namespace } from '../running/sink.js';
import type { SheetElement } from './element.js';
import type { SheetFiles } from './files.js';
import type { CharacterMaps } from './formats.js';
import { aliasesOf, characterMapsOf, decimalFormatsOf, outputsOf, spaceRulesOf } from './formats.js';
import { checkAttributes, isKnown, rejectMisplaced, rejectUnsupported } from './grammar.js';
import type { Declaration } from './modules.js';
import { declarationsOf } from './modules.js';
import type { Settings } from './settings.js';

/** What a rule set supplies for the XSLT in it. */
interface Embedding {
  readonly isVersion1: boolean;
  namespacesAt(element: SheetElement): ReadonlyMap<string, string>;
}

const DECLARATIONS = splitOnBlanks(
  'attribute-set character-map decimal-format function key mode namespace-alias output param preserve-space strip-space template variable',
).map((name) => `xsl:${name}`);

/** All that a stylesheet declares, compiled. */
export class Program {
  readonly files: SheetFiles;
  readonly templates: Templates;
  readonly functions: UserFunctions;
  readonly keys: Keys;
  readonly attributeSets: AttributeSets;
  readonly decimalFormats: ReadonlyMap<string, DecimalFormat>;
  readonly characterMaps: CharacterMaps;
  readonly outputs: ReadonlyMap<string, OutputSettings>;
  readonly aliases: ReadonlyMap<string, Namespace>;
  readonly stripsSpace: ReturnType<typeof spaceRulesOf>;
  readonly embedding: Embedding | undefined;
  /** The global variables and parameters. */
  readonly variables: readonly Declaration[];
  /** The documents that a rule set has read. They are code lists, and so are kept between checks. */
  readonly codeLists = new Map<string, LightNode>();
  readonly #builtIns = xsltFunctions(this);
  readonly #scopes = [new WeakMap<Settings, Scope>(), new WeakMap<Settings, Scope>()];

  /** It names all declarations, so that they can refer to each other. `compile` comes next. */
  constructor(files: SheetFiles, declarations: readonly Declaration[], embedding?: Embedding) {
    this.files = files;
    this.embedding = embedding;
    for (const { element } of declarations) {
      if (!element.kind) continue;
      if (DECLARATIONS.includes(element.kind)) checkAttributes(element);
      else if (element.isForwards && !isKnown(element)) rejectUnsupported(element);
      else rejectMisplaced(element);
    }
    const of = (...kinds: string[]) =>
      declarations.filter(({ element }) => kinds.includes(element.kind?.slice(4) ?? 'template'));
    this.decimalFormats = decimalFormatsOf(of('decimal-format'));
    this.characterMaps = characterMapsOf(of('character-map'));
    this.outputs = outputsOf(of('output'), this.characterMaps);
    this.aliases = aliasesOf(of('namespace-alias'));
    this.stripsSpace = spaceRulesOf(of('strip-space', 'preserve-space'));
    this.variables = of('variable', 'param');
    this.functions = new UserFunctions(of('function'), this);
    this.templates = new Templates(of('template'), of('mode'));
    this.keys = new Keys(of('key'));
    this.attributeSets = new AttributeSets(of('attribute-set'));
  }

  compile(globals: SheetScope): void {
    for (const part of [this.attributeSets, this.keys, this.functions, this.templates]) part.compile(globals);
  }

  /** The static context of an element's expressions, without their variables. */
  scopeAt(element: SheetElement): Scope {
    const { settings, file } = element;
    const isXslt = element.kind?.startsWith('xsl:') === true;
    const scopes = this.#scopes[Number(isXslt)];
    const known = scopes.get(settings);
    if (known) return known;
    const isVersion1 =
      settings.version === undefined ? this.embedding?.isVersion1 === true : settings.version < 2;
    const scope: FileScope = {
      namespaces: this.embedding?.namespacesAt(element) ?? settings.namespaces,
      defaultUri: settings.defaultUri,
      baseUri: settings.baseUri,
      isVersion1,
      location: file.location,
      shared: new Map(),
      variable: () => undefined,
      call: (name, args) =>
        this.functions.call(name, args, isVersion1) ??
        callOf(this.#builtIns, name, args, scope) ??
        (isVersion1 && !this.embedding ? missingExtension(name) : undefined),
    };
    scopes.set(settings, scope);
    return scope;
  }
}

/** In XSLT 1.0, a stylesheet may name an extension function that it then does not call. */
function missingExtension(name: string): Compiled | undefined {
  if (!name.startsWith('{') || name.startsWith('{http://www.w3.org/')) return undefined;
  return { type: 'any', uses: USES.local, run: () => raise('XTDE1425', `There is no function ${name}()`) };
}

/** Also gives the parameters that a caller must pass. */
export function compileStylesheet(files: SheetFiles): {
  program: Program;
  required: readonly SheetElement[];
} {
  const program = new Program(files, declarationsOf(files));
  const { scope, required } = declareGlobals(program);
  program.compile(scope);
  return { program, required };
}

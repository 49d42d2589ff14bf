import { messageOf } from '@xml/core/internal/errors';
import {
  defineComponent,
  h,
  nextTick,
  reactive,
  ref,
  shallowReactive,
  shallowRef,
  type VNode,
  watch,
} from 'vue';
import { Editor, showLine } from './editor.js';
import { linked, textOf } from './file-sets.js';
import { resultsOf, Snippet } from './results.js';
import {
  INITIAL,
  type Issue,
  isSet,
  type Outcome,
  type SetSource,
  type Settings,
  type Source,
  type TextSource,
} from './settings.js';
import { outcomeOf, TOOLS, type ToolName } from './tools.js';
import { pemOf } from './verify-tool.js';
import './playground.css';

type KeyOf<Value> = { [Key in keyof Settings]: Settings[Key] extends Value ? Key : never }[keyof Settings];

const TYPING_PAUSE = 150;
const LANGUAGES = { xml: 'xml', signed: 'xml', json: 'json', roots: undefined } as const;
const inputOf = (event: Event) => event.target as HTMLInputElement;

export default defineComponent(() => {
  const settings = shallowReactive({ ...INITIAL });
  const tool = ref<ToolName>('Decode');
  const outcome = shallowRef<Outcome>({ text: '', issues: [] });
  /** Which file of each set is in its editor. */
  const shownFile = reactive({
    schema: Object.keys(INITIAL.schema)[0],
    rules: Object.keys(INITIAL.rules)[0],
    stylesheet: Object.keys(INITIAL.stylesheet)[0],
    wsdl: Object.keys(INITIAL.wsdl)[0],
  });
  const set = <Key extends keyof Settings>(key: Key, value: Settings[Key]) =>
    Object.assign(settings, { [key]: value });

  watch(
    [settings, tool],
    (_now, _before, onCleanup) => {
      let isCurrent = true;
      const timer = setTimeout(async () => {
        const result = await outcomeOf(tool.value, { ...settings });
        if (isCurrent) outcome.value = result;
      }, TYPING_PAUSE);
      onCleanup(() => {
        isCurrent = false;
        clearTimeout(timer);
      });
    },
    { immediate: true },
  );

  async function open(key: Source, input: HTMLInputElement): Promise<void> {
    const texts: Record<string, string> = {};
    const files = [...(input.files ?? [])].filter(
      ({ name }) => !input.webkitdirectory || /\.(?:xsd|sch|xml|xslt?|wsdl)$/i.test(name),
    );
    for (const file of files) {
      try {
        texts[file.name] = await (key === 'roots' ? pemOf : textOf)(file);
      } catch (error) {
        outcome.value = {
          text: '',
          issues: [{ message: `${file.name} was not opened. ${messageOf(error)}` }],
        };
        return;
      }
    }
    input.value = '';
    if (files.length === 0) return;
    if (!isSet(key)) return void set(key, texts[files[0].name]);
    set(key, texts);
    [shownFile[key]] = linked(texts, key).tops;
  }

  async function show({ isIn, file, line = 1 }: Issue): Promise<void> {
    if (file && isIn && isSet(isIn)) shownFile[isIn] = decodeURIComponent(file);
    await nextTick();
    showLine(isIn as Source, line);
  }

  const opener = (key: Source, title: string, kind?: 'multiple' | 'webkitdirectory') =>
    h('label', { class: 'open' }, [
      title,
      h('input', {
        type: 'file',
        ...(kind && { [kind]: true }),
        onChange: (event: Event) => open(key, inputOf(event)),
      }),
    ]);

  const markedLines = (key: Source, name?: string) =>
    outcome.value.issues.flatMap(({ line, isIn, file }) =>
      line && isIn === key && (file && decodeURIComponent(file)) === name ? [line] : [],
    );

  const editor = (key: TextSource, label: string, openLabel = 'Open a file') => [
    h('div', { class: 'bar' }, [h('span', { class: 'title' }, label), opener(key, openLabel)]),
    h(Editor, {
      key,
      id: key,
      label,
      language: LANGUAGES[key],
      text: settings[key],
      markedLines: markedLines(key),
      change: (text: string) => set(key, text),
    }),
  ];

  const setEditor = (key: SetSource, label: string) => {
    const name = shownFile[key];
    const choose = (event: Event) => Object.assign(shownFile, { [key]: inputOf(event).value });
    const change = (text: string) => set(key, { ...settings[key], [name]: text });
    return [
      h('div', { class: 'bar' }, [
        h(
          'select',
          { 'aria-label': `${label} file`, value: name, onChange: choose },
          Object.keys(settings[key]).map((each) => h('option', each)),
        ),
        opener(key, 'Open files', 'multiple'),
        opener(key, 'Open a folder', 'webkitdirectory'),
      ]),
      h(Editor, {
        key: `${key} ${name}`,
        id: key,
        label,
        language: 'xml',
        text: settings[key][name],
        markedLines: markedLines(key, name),
        change,
      }),
    ];
  };

  const checkbox = (key: KeyOf<boolean>, title: string) =>
    h('label', { key }, [
      h('input', {
        type: 'checkbox',
        checked: settings[key],
        onChange: (event: Event) => set(key, inputOf(event).checked),
      }),
      title,
    ]);

  const field = (key: KeyOf<string>, title: string, placeholder: string) =>
    h('label', { key, class: 'field' }, [
      title,
      h('input', {
        value: settings[key],
        placeholder,
        spellcheck: false,
        autocapitalize: 'off',
        onInput: (event: Event) => set(key, inputOf(event).value),
      }),
    ]);

  const controls: Record<ToolName, () => VNode[]> = {
    Decode: () => [
      checkbox('guessTypes', "types: 'auto'"),
      checkbox('stripNamespaces', "namespaces: 'strip'"),
      checkbox('mergeAttributes', "attributes: 'merge'"),
      checkbox('trim', 'trim'),
      checkbox('lossless', 'lossless'),
      checkbox('repair', 'repair'),
      field('arrays', 'arrays', 'order/zip, price'),
    ],
    Encode: () => [
      checkbox('compact', 'indent: false'),
      checkbox('nil', "nulls: 'nil'"),
      checkbox('latin1', "encoding: 'ISO-8859-1'"),
      field('root', 'root', 'an element to put around the data'),
    ],
    XPath: () => [field('xpath', 'Expression', 'sum(//price)'), checkbox('xpath2', 'XPath 2.0')],
    Validate: () => setEditor('schema', 'XSD'),
    Rules: () => setEditor('rules', 'Schematron'),
    Transform: () => setEditor('stylesheet', 'XSLT'),
    Verify: () => [
      ...editor('roots', 'Trusted roots, also for timestamps', 'Open certificates'),
      checkbox('trustEmbeddedKey', 'trustEmbeddedKey'),
      checkbox('allowSha1', 'allowSha1'),
      checkbox('allowXPath', 'allowXPath'),
    ],
    Types: () => [
      checkbox('fromWsdl', 'A SOAP client from a WSDL'),
      h('p', 'The module that "xml types" writes for this file.'),
    ],
    Canonical: () => [checkbox('exclusive', 'exclusive'), checkbox('withComments', 'withComments')],
  };

  function source(): VNode[] {
    if (tool.value === 'Types')
      return settings.fromWsdl ? setEditor('wsdl', 'WSDL') : setEditor('schema', 'XSD');
    if (tool.value === 'Encode') return editor('json', 'JSON');
    return tool.value === 'Verify' ? editor('signed', 'Signed XML') : editor('xml', 'XML');
  }

  const tab = (name: ToolName) =>
    h(
      'button',
      {
        'aria-pressed': tool.value === name,
        onClick() {
          if (tool.value !== name) outcome.value = { text: 'Working…', issues: [] };
          tool.value = name;
        },
      },
      name,
    );

  return () =>
    h('div', { class: 'playground' }, [
      h('h1', 'Playground'),
      h(
        'p',
        { class: 'lead' },
        'The packages run in this page. Nothing that you paste or open leaves your browser.',
      ),
      h('section', { class: 'source' }, source()),
      h('section', [
        h(
          'div',
          { class: 'bar tabs', role: 'group', 'aria-label': 'Tool' },
          (Object.keys(TOOLS) as ToolName[]).map(tab),
        ),
        h('div', { class: 'controls' }, controls[tool.value]()),
        resultsOf(outcome.value, show),
        h(Snippet, { code: TOOLS[tool.value].code(settings) }),
      ]),
    ]);
});

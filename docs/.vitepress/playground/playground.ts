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
  type Outcome,
  outcomeOf,
  type Settings,
  type Source,
  TOOLS,
  type ToolName,
} from './tools.js';
import './playground.css';

type KeyOf<Value> = { [Key in keyof Settings]: Settings[Key] extends Value ? Key : never }[keyof Settings];

const TYPING_PAUSE = 150;
const inputOf = (event: Event) => event.target as HTMLInputElement;

export default defineComponent(() => {
  const settings = shallowReactive({ ...INITIAL });
  const tool = ref<ToolName>('Decode');
  const outcome = shallowRef<Outcome>({ text: '', issues: [] });
  /** Which file of each set is in its editor. */
  const shownFile = reactive({
    schema: Object.keys(INITIAL.schema)[0],
    rules: Object.keys(INITIAL.rules)[0],
  });
  const set = <Key extends keyof Settings>(key: Key, value: Settings[Key]) =>
    Object.assign(settings, { [key]: value });

  watch(
    [settings, tool],
    (_now, _before, onCleanup) => {
      const timer = setTimeout(() => {
        outcome.value = outcomeOf(tool.value, settings);
      }, TYPING_PAUSE);
      onCleanup(() => clearTimeout(timer));
    },
    { immediate: true },
  );

  async function open(key: Source, input: HTMLInputElement): Promise<void> {
    const texts: Record<string, string> = {};
    const files = [...(input.files ?? [])].filter(
      ({ name }) => !input.webkitdirectory || /\.(?:xsd|sch|xml)$/i.test(name),
    );
    for (const file of files) {
      try {
        texts[file.name] = await textOf(file);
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
    if (key === 'xml' || key === 'json') return void set(key, texts[files[0].name]);
    set(key, texts);
    [shownFile[key]] = linked(texts).tops;
  }

  async function show({ isIn, file, line = 1 }: Issue): Promise<void> {
    if (file && (isIn === 'schema' || isIn === 'rules')) shownFile[isIn] = decodeURIComponent(file);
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

  const editor = (key: 'xml' | 'json', label: string) => [
    h('div', { class: 'bar' }, [h('span', { class: 'title' }, label), opener(key, 'Open a file')]),
    h(Editor, {
      key,
      id: key,
      label,
      language: key,
      text: settings[key],
      markedLines: markedLines(key),
      change: (text: string) => set(key, text),
    }),
  ];

  const setEditor = (key: 'schema' | 'rules', label: string) => {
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
    XPath: () => [field('xpath', 'Expression', 'sum(//price)')],
    Validate: () => setEditor('schema', 'XSD'),
    Rules: () => setEditor('rules', 'Schematron'),
    Types: () => [h('p', 'The module that "xml types" writes for this schema.')],
    Canonical: () => [checkbox('exclusive', 'exclusive'), checkbox('withComments', 'withComments')],
  };

  const source = () =>
    tool.value === 'Types'
      ? setEditor('schema', 'XSD')
      : tool.value === 'Encode'
        ? editor('json', 'JSON')
        : editor('xml', 'XML');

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

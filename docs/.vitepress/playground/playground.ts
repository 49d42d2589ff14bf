import { decodeBytes, messageOf, normalizeLineEnds } from '@xml/core/internal';
import { defineComponent, h, reactive, ref, shallowRef, type VNode, watch } from 'vue';
import { Editor } from './editor.js';
import { resultsOf } from './results.js';
import { INITIAL, type Outcome, outcomeOf, type Settings, TOOLS, type Tool } from './tools.js';
import './playground.css';

type KeyOf<Value> = { [Key in keyof Settings]: Settings[Key] extends Value ? Key : never }[keyof Settings];

const TYPING_PAUSE = 150;
const inputOf = (event: Event) => event.target as HTMLInputElement;

export default defineComponent(() => {
  const settings = reactive({ ...INITIAL });
  const tool = ref<Tool>('Decode');
  const outcome = shallowRef<Outcome>({ text: '', issues: [] });
  const set = <Key extends keyof Settings>(key: Key, value: Settings[Key]) =>
    Object.assign(settings, { [key]: value });

  watch(
    [settings, tool],
    (_now, _before, onCleanup) => {
      let isCurrent = true;
      const timer = setTimeout(async () => {
        const next = await outcomeOf(tool.value, settings);
        if (isCurrent) outcome.value = next;
      }, TYPING_PAUSE);
      onCleanup(() => {
        isCurrent = false;
        clearTimeout(timer);
      });
    },
    { immediate: true },
  );

  async function open(key: 'xml' | 'schema', input: HTMLInputElement): Promise<void> {
    const [file] = input.files ?? [];
    if (!file) return;
    try {
      const { text } = decodeBytes(new Uint8Array(await file.arrayBuffer()));
      set(key, normalizeLineEnds(text.replace(/^\uFEFF/, '')));
    } catch (error) {
      outcome.value = { text: '', issues: [{ message: `${file.name} was not opened. ${messageOf(error)}` }] };
    }
    input.value = '';
  }

  const editor = (key: 'xml' | 'schema', title: string) => [
    h('div', { class: 'bar' }, [
      h('label', { for: key, class: 'title' }, title),
      h('label', { class: 'open' }, [
        'Open a file',
        h('input', { type: 'file', onChange: (event: Event) => open(key, inputOf(event)) }),
      ]),
    ]),
    h(Editor, {
      id: key,
      text: settings[key],
      markedLines: outcome.value.issues.flatMap(({ line, isIn }) => (line && isIn === key ? [line] : [])),
      change: (text: string) => set(key, text),
    }),
  ];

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

  const decoding = () => [
    checkbox('guessTypes', "types: 'auto'"),
    checkbox('stripNamespaces', "namespaces: 'strip'"),
    checkbox('mergeAttributes', "attributes: 'merge'"),
    checkbox('trim', 'trim'),
    checkbox('lossless', 'lossless'),
    field('arrays', 'arrays', 'order/zip, price'),
  ];

  const controls: Record<Tool, () => VNode[]> = {
    Decode: decoding,
    Encode: () => [h('p', 'The decoded object, written back as XML.'), ...decoding()],
    XPath: () => [field('xpath', 'Expression', 'sum(//price)')],
    Validate: () => editor('schema', 'XSD'),
    Canonical: () => [checkbox('exclusive', 'exclusive'), checkbox('withComments', 'withComments')],
  };

  const tab = (name: Tool) =>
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
      h('section', { class: 'source' }, editor('xml', 'XML')),
      h('section', [
        h(
          'div',
          { class: 'bar tabs', role: 'group', 'aria-label': 'Tool' },
          (Object.keys(TOOLS) as Tool[]).map(tab),
        ),
        h('div', { class: 'controls' }, controls[tool.value]()),
        resultsOf(outcome.value),
      ]),
    ]);
});

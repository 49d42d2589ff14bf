import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { syntaxHighlighting } from '@codemirror/language';
import { Compartment, type Text } from '@codemirror/state';
import { Decoration, EditorView, keymap, lineNumbers } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import { defineComponent, h, onBeforeUnmount, onMounted, ref, watch } from 'vue';
import { LANGUAGES, type Language } from './highlighting.js';

interface EditorProps {
  id: string;
  label: string;
  language: Language | undefined;
  text: string;
  markedLines: readonly number[];
  change: (text: string) => void;
}

const MARKED = Decoration.line({ class: 'marked' });

export function showLine(id: string, line: number): void {
  const view = EditorView.findFromDOM(document.getElementById(id) as HTMLElement) as EditorView;
  const { from, to } = view.state.doc.line(Math.min(line, view.state.doc.lines));
  view.dispatch({
    selection: { anchor: from, head: to },
    effects: EditorView.scrollIntoView(from, { y: 'center' }),
  });
  view.focus();
}

function marksFor(text: Text, lines: readonly number[]) {
  const ranges = [...new Set(lines)]
    .filter((line) => line <= text.lines)
    .map((line) => MARKED.range(text.line(line).from));
  return EditorView.decorations.of(Decoration.set(ranges, true));
}

/** CodeMirror, with the lines of the issues marked. */
export const Editor = defineComponent(
  (props: EditorProps) => {
    const parent = ref<HTMLElement>();
    const marks = new Compartment();
    let view: EditorView;
    let shown = props.text;
    const mark = () =>
      view.dispatch({ effects: marks.reconfigure(marksFor(view.state.doc, props.markedLines)) });

    onMounted(() => {
      const onEdit = EditorView.updateListener.of(({ docChanged, state }) => {
        if (!docChanged) return;
        shown = state.doc.toString();
        if (shown !== props.text) props.change(shown);
      });
      view = new EditorView({
        parent: parent.value,
        doc: props.text,
        extensions: [
          lineNumbers(),
          history(),
          keymap.of([...defaultKeymap, ...historyKeymap]),
          props.language ? LANGUAGES[props.language] : [],
          syntaxHighlighting(classHighlighter),
          EditorView.contentAttributes.of({ id: props.id, 'aria-label': props.label }),
          marks.of([]),
          onEdit,
        ],
      });
      mark();
    });
    onBeforeUnmount(() => view.destroy());
    watch(
      () => [props.text, props.markedLines],
      () => {
        if (props.text !== shown)
          view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: props.text } });
        mark();
      },
    );
    return () => h('div', { class: 'editor', ref: parent });
  },
  { props: ['id', 'label', 'language', 'text', 'markedLines', 'change'] },
);

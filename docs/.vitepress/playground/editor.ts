import { defineComponent, h, ref } from 'vue';

/** The same as in the style sheet, in pixels. */
const LINE_HEIGHT = 20;
const LINES_IN_VIEW = 60;

interface EditorProps {
  id: string;
  text: string;
  markedLines: readonly number[];
  change: (text: string) => void;
}

export function showLine(id: string, line: number): void {
  const area = document.getElementById(id) as HTMLTextAreaElement;
  const lines = area.value.split('\n', line);
  const end = lines.join('\n').length;
  area.focus();
  area.setSelectionRange(end - lines[lines.length - 1].length, end);
  area.scrollTo(0, (line - 3) * LINE_HEIGHT);
}

/** A text area, over a layer with the numbers and the marks of the lines that are in view. */
export const Editor = defineComponent(
  (props: EditorProps) => {
    const scrolled = ref(0);
    const areaOf = (event: Event) => event.target as HTMLTextAreaElement;
    return () => {
      const above = Math.max(0, Math.floor(scrolled.value / LINE_HEIGHT));
      const count = props.text.split('\n', above + LINES_IN_VIEW).length - above;
      const rows = Array.from({ length: count }, (_, index) => above + index + 1).map((line) =>
        h('div', { class: { marked: props.markedLines.includes(line) } }, h('span', line)),
      );
      const style = { transform: `translateY(${above * LINE_HEIGHT - scrolled.value}px)` };
      return h('div', { class: 'editor' }, [
        h('div', { class: 'lines', style, 'aria-hidden': true }, rows),
        h('textarea', {
          id: props.id,
          value: props.text,
          wrap: 'off',
          spellcheck: false,
          autocapitalize: 'off',
          'aria-invalid': props.markedLines.length > 0,
          onInput: (event: Event) => props.change(areaOf(event).value),
          onScroll(event: Event) {
            scrolled.value = areaOf(event).scrollTop;
          },
        }),
      ]);
    };
  },
  { props: ['id', 'text', 'markedLines', 'change'] },
);

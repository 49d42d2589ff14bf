const WORD_BREAK = /(?<=[^\p{Lu}:_ -])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu;

/** `InvoiceID`, `invoice-id` and `INVOICE_ID` all give `invoice_id`. A prefix keeps its colon. */
export function snakeCase(name: string): string {
  return name
    .replace(WORD_BREAK, '_')
    .replace(/[_ -]+/g, '_')
    .toLowerCase();
}

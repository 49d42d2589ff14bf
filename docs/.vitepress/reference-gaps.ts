import { type DeclarationReflection, type Reflection, ReflectionKind } from 'typedoc';

const isCommented = ({ comment }: Reflection) => comment?.hasVisibleComponent() ?? false;

const commentHoldersOf = (item: DeclarationReflection): Reflection[] => [item, ...item.getAllSignatures()];

/** What an entry point's exports lack: a doc comment on each and on its members, each `@param`, and one `@example`. */
export function gapsIn(module: Reflection, exports: readonly DeclarationReflection[]): string[] {
  const hasExample = exports.flatMap(commentHoldersOf).some(({ comment }) => comment?.getTag('@example'));
  return [...exports.flatMap(gapsOf), ...(hasExample ? [] : [`${module.name} has no @example`])];
}

function gapsOf(item: DeclarationReflection): string[] {
  const name = item.getFriendlyFullName();
  const parameters = item.signatures?.flatMap((signature) => signature.parameters ?? []) ?? [];
  const isImplicit = item.kindOf(ReflectionKind.Constructor) && parameters.length === 0;
  const inline =
    item.kindOf(ReflectionKind.Variable) && item.type?.type === 'reflection' ? item.type.declaration : item;
  return [
    ...(isImplicit || commentHoldersOf(item).some(isCommented) ? [] : [`${name} has no doc comment`]),
    ...parameters.filter((each) => !isCommented(each)).map((each) => `${name} has no @param ${each.name}`),
    ...(inline.children ?? []).flatMap(gapsOf),
  ];
}

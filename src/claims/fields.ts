import { suggest } from '../base/words.js';

export const fields = ['value', 'size', 'low', 'high', 'interval', 'n', 'result'] as const;
export type Field = (typeof fields)[number];

/** `{{value}}` or `{{name.value}}`. A shortcode, which opens with `{{<`, is not one. */
const fieldUse = /\{\{\s*([\p{L}\d_][\p{L}\d_ .-]{0,200}?)\s*\}\}/gu;
const mathOrCode = /\$\$[^$]*\$\$|\$[^\s$](?:[^$]*[^\s$])?\$(?!\d)|`[^`]*`/g;

/** The fields in a statement. In maths and code, where TeX has `{{x}}` too, only a real field's name counts. */
export function fieldUses(markdown: string): { field: string; from: number; to: number }[] {
  if (!markdown.includes('{{')) return [];
  const literal = [...markdown.matchAll(mathOrCode)];
  return [...markdown.matchAll(fieldUse)]
    .filter(
      ({ 1: field, index }) =>
        fields.some((name) => field === name || field!.endsWith(`.${name}`)) ||
        !literal.some((span) => span.index < index && index < span.index + span[0].length),
    )
    .map((use) => ({ field: use[1]!, from: use.index, to: use.index + use[0].length }));
}

function isField(name: string): name is Field {
  return (fields as readonly string[]).includes(name);
}

/** Which check and field are meant by `value`, `name.value` or a check's name alone, which gives its result. */
export function resolveField(
  typed: string,
  id: string,
  checkNames: readonly string[],
): { check: number; field: Field } | { error: string } {
  if (checkNames.length === 0) {
    return { error: `${id} has no \`check\`, so it has no \`${typed}\` to print. Give it a check.` };
  }
  if (isField(typed)) return { check: 0, field: typed };
  if (checkNames.includes(typed)) return { check: checkNames.indexOf(typed), field: 'result' };
  const dot = typed.lastIndexOf('.');
  const [name, field] = [typed.slice(0, Math.max(dot, 0)), typed.slice(dot + 1)];
  if (dot >= 0 && !checkNames.includes(name)) {
    return { error: `${id} has no check called \`${name}\`.${suggest(name, checkNames)}` };
  }
  if (!isField(field)) return { error: `A check has no field called \`${field}\`.${suggest(field, fields)}` };
  return { check: checkNames.indexOf(name), field };
}

/** Lower-case words joined by hyphens, for a label or a file's name. */
export function slugOf(text: string): string {
  const words =
    text
      .normalize()
      .toLowerCase()
      .match(/[\p{L}\d]+/gu) ?? [];
  return words.join('-').replace(/^(.{1,48})(?:-.*|$)|^(.{48}).*/u, '$1$2');
}

/** Gives each name as it is, or else with `-2`, `-3`. Case does not tell two names apart. */
export function namer(taken: Iterable<string> = []): (name: string, ending?: string) => string {
  const used = new Set(Array.from(taken, (name) => name.toLowerCase()));
  return (name, ending = '') => {
    let free = name + ending;
    for (let count = 2; used.has(free.toLowerCase()); count++) free = `${name}-${count}${ending}`;
    used.add(free.toLowerCase());
    return free;
  };
}

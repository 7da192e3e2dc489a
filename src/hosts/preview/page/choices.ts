/** What the reader has chosen, by the name of its control. Each is also a `data-` attribute for the style to read. */
const defaults: Record<string, string> = { advice: 'false', vision: 'color', zoom: '1', drawing: 'still' };

function stored(): Record<string, string> {
  try {
    return JSON.parse(sessionStorage.getItem('figlint') ?? '{}') as Record<string, string>;
  } catch {
    return {};
  }
}

export const choices = { ...defaults, ...stored() };

export function showChoices(): void {
  Object.assign(document.documentElement.dataset, choices);
  for (const input of document.querySelectorAll('input')) {
    input.checked = choices[input.name] === (input.type === 'checkbox' ? 'true' : input.value);
  }
}

export function choose(name: string, value: string): void {
  choices[name] = value;
  showChoices();
  try {
    sessionStorage.setItem('figlint', JSON.stringify(choices));
  } catch {
    // Storage is turned off, and the choice lasts until the page is loaded again.
  }
}

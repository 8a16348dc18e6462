/** Names and CSS reach this script only through the DOM. Any change to its text changes every gallery. */
const [search, count, none, status] = ['search', 'count', 'none', 'status'].map((id) => document.getElementById(id));
/** @param {string} text */
const fold = (text) => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
const total = count.textContent;
const sections = Array.from(document.querySelectorAll('section'), (section) => ({
  section,
  cards: Array.from(section.querySelectorAll('.card'), (card) => ({
    card,
    words: fold([section.dataset.title, ...Array.from(card.querySelectorAll('.name, .file'), (part) => part.textContent)].join(' ')),
  })),
}));

search.addEventListener('input', () => {
  const terms = fold(search.value).split(/\s+/).filter(Boolean);
  let shown = 0;
  for (const { section, cards } of sections) {
    const before = shown;
    for (const { card, words } of cards) {
      card.hidden = !terms.every((term) => words.includes(term));
      if (!card.hidden) shown++;
    }
    section.hidden = shown === before;
    section.querySelector('h2 small')?.replaceChildren(shown - before);
  }
  count.textContent = terms.length > 0 ? shown + ' of ' + total : total;
  none.hidden = shown > 0;
});

addEventListener('keydown', (event) => {
  if (event.key !== '/' || event.target === search) return;
  event.preventDefault();
  search.focus();
});

// Pages served over plain HTTP have no clipboard API.
/** @type {(text: string, button: HTMLElement) => boolean} */
function copyBySelection(text, button) {
  const field = Object.assign(document.createElement('textarea'), { value: text });
  field.style.cssText = 'position:fixed;top:0;opacity:0';
  document.body.append(field);
  field.select();
  const isCopied = document.execCommand('copy');
  field.remove();
  button.focus();
  return isCopied;
}

/** @type {number | undefined} */
let timer;
addEventListener('click', async (event) => {
  /** @type {HTMLElement | null} */
  const button = event.target.closest('button.face');
  if (!button) return;
  const value = button.querySelector('.swatch').getAttribute('style').replace('background:', '');
  const css = document.body.dataset.property + ': ' + value + ';';
  const isCopied = await Promise.resolve().then(() => navigator.clipboard.writeText(css)).then(() => true, () => copyBySelection(css, button));
  status.textContent = isCopied ? 'Copied the CSS of ' + button.querySelector('.name').textContent : 'The browser refused to copy: ' + css;
  clearTimeout(timer);
  if (isCopied) timer = setTimeout(() => status.replaceChildren(), 2500);
});

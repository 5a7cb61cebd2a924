
// Shows a node's title at once, and on a touch screen too. The browser's own tooltip would come
// on top of it, so the title moves into an attribute.
document.addEventListener('pointerover', event => {
  document.getElementById('tip')?.remove();
  const node = event.target.closest('svg g');
  const title = node?.querySelector('title');
  if (title) {
    node.setAttribute('aria-label', title.textContent);
    title.remove();
  }
  if (!node?.hasAttribute('aria-label')) return;
  const tip = document.createElement('div');
  tip.id = 'tip';
  tip.textContent = node.getAttribute('aria-label');
  // A finger leaves no pointer behind.
  tip.isPointedAt = () =>
    event.pointerType === 'touch' ? false : node.contains(document.elementFromPoint(event.clientX, event.clientY));
  document.body.append(tip);
  const within = (wanted, room) => Math.max(8, Math.min(wanted, room - 8)) + 'px';
  const page = document.documentElement;
  tip.style.left = within(event.clientX + 18, page.clientWidth - tip.offsetWidth);
  tip.style.top = within(event.clientY - tip.offsetHeight - 14, page.clientHeight - tip.offsetHeight);
});
// A scroll is reported late, and may be the one that brought the node under the pointer.
document.addEventListener('scroll', () => {
  const tip = document.getElementById('tip');
  if (tip?.isPointedAt() === false) tip.remove();
}, {capture: true});
document.addEventListener('pointercancel', () => document.getElementById('tip')?.remove());
// Pointing at a mention lights up all of its entity.
document.addEventListener('pointerover', event => {
  document.querySelectorAll('.chain').forEach(old => old.classList.remove('chain'));
  const entity = event.target.closest('.mention')?.dataset.entity;
  if (entity === undefined) return;
  document.querySelectorAll(`.mention[data-entity="${CSS.escape(entity)}"]`)
    .forEach(mention => mention.classList.add('chain'));
});

// Makes a part of a page equal to a newer one, so that focus, scrolling and open folds stay.

const foldedByHand = new WeakSet();
document.addEventListener("click", ({ target }) => {
  if (target.closest("summary")) foldedByHand.add(target.closest("details"));
});

export function morph(old, next) {
  if (old.isEqualNode(next)) return;
  if (old.nodeType === Node.ELEMENT_NODE) {
    takeAttributes(old, next);
    takeChildren(old, next);
  } else {
    old.nodeValue = next.nodeValue;
  }
}

/** Once a field has been typed in, it no longer follows its markup by itself. */
export function resetFields(form) {
  const bare = (text) => text.replace(/\s/g, "");
  for (const box of form.querySelectorAll("[type=checkbox], [type=radio]")) {
    box.checked = box.defaultChecked;
  }
  for (const field of form.querySelectorAll("[data-keys]")) {
    const value = field.defaultValue ?? field.querySelector("[selected]")?.value ?? "";
    const isBeingRetyped = !bare(field.value) && field.matches("[data-never-blank]:focus");
    if (bare(field.value) !== bare(value) && !isBeingRetyped) field.value = value;
  }
}

function takeAttributes(old, next) {
  for (const { name } of [...old.attributes]) {
    if (!next.hasAttribute(name) && name !== "open") old.removeAttribute(name);
  }
  for (const { name, value } of next.attributes) {
    const isTheUsers = name === "open" && foldedByHand.has(old);
    if (old.getAttribute(name) !== value && !isTheUsers) old.setAttribute(name, value);
  }
}

function takeChildren(old, next) {
  const wanted = new Set([...next.children].map(keyOf));
  for (const child of [...old.children]) {
    if (keyOf(child) && !wanted.has(keyOf(child))) child.remove();
  }
  let place = old.firstChild;
  for (const child of [...next.childNodes]) {
    let match = place;
    while (match && keyOf(child) && keyOf(match) !== keyOf(child)) match = match.nextSibling;
    if (match?.nodeName !== child.nodeName || keyOf(match) !== keyOf(child)) {
      old.insertBefore(child, place);
      continue;
    }
    place = removeUpTo(place, match).nextSibling;
    morph(match, child);
  }
  removeUpTo(place, null);
}

function removeUpTo(node, end) {
  while (node !== end) {
    const following = node.nextSibling;
    node.remove();
    node = following;
  }
  return end;
}

function keyOf(node) {
  return node.getAttribute?.("id") ?? "";
}

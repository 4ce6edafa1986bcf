// Makes a part of a page equal to a newer one, so that focus, scrolling and open folds stay.

export function morph(old, next) {
  if (old.nodeType !== Node.ELEMENT_NODE) {
    if (old.nodeValue !== next.nodeValue) old.nodeValue = next.nodeValue;
    return;
  }
  const value = next.value;
  takeAttributes(old, next);
  takeChildren(old, next);
  takeValue(old, next, value);
}

function takeAttributes(old, next) {
  for (const { name } of [...old.attributes]) {
    if (!next.hasAttribute(name) && name !== "open") old.removeAttribute(name);
  }
  for (const { name, value } of next.attributes) {
    // A fold opens when it newly asks to, and is then the user's to close.
    if (name === "open" && old.wasOpened) continue;
    if (old.getAttribute(name) !== value) old.setAttribute(name, value);
  }
  old.wasOpened = next.hasAttribute("open");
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

function takeValue(old, next, value) {
  if (old.matches("[type=checkbox], [type=radio]")) old.checked = next.checked;
  else if (old.matches("[data-keys]")) setUnlessTyped(old, value);
}

function setUnlessTyped(input, value) {
  const bare = (text) => text.replace(/\s/g, "");
  const isBeingRetyped = input.matches("[data-never-blank]:focus") && !bare(input.value);
  if (bare(input.value) !== bare(value) && !isBeingRetyped) input.value = value;
}

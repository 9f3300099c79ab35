// What the browser costs by itself.
window.subject = {
  open(element, markup) {
    const style = 'max-width: 41rem; margin: 4rem auto; font: 18px/1.65 serif';
    element.innerHTML = `<div style="height: 100vh; overflow: auto"><div contenteditable="true" style="${style}">${markup}</div></div>`;
  },
};

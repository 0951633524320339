// Runs in the browser, and is the same for every library. A library is a module with:
//   build(scene)                  its own document for the scene, with nothing on screen
//   show(document, host, zoom)    resolves once the top left of the scene is drawn
//   rectOf(id)                    a box's client rectangle
//   settle()                      optional: resolves once all routes are final
//   route(scene)                  optional: the points of every edge, routed around the boxes

/** Resolves after the next frame has been painted. */
function painted() {
  return new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}

function countCrossings({ nodes, edges }, routes) {
  const crosses = (points, { x, y, width, height }) =>
    points.some((a, i) => {
      const b = points[i - 1] ?? a;
      const alongX = Math.max(a.x, b.x) > x && Math.min(a.x, b.x) < x + width;
      return alongX && Math.max(a.y, b.y) > y && Math.min(a.y, b.y) < y + height;
    });
  return edges.filter(({ source, target }, i) =>
    nodes.some((node) => node.id !== source && node.id !== target && crosses(routes[i], node)),
  ).length;
}

export function expose(library) {
  let scene, built, routes;
  window.bench = {
    painted,
    async load(url) {
      scene = await (await fetch(url)).json();
    },
    build() {
      built = library.build(scene);
    },
    async show(zoom) {
      await library.show(built, document.querySelector('main'), zoom);
      await painted();
      if (!library.rectOf(scene.nodes[0].id)?.width) throw new Error('The first view shows no box.');
    },
    async settle() {
      await library.settle?.();
      await painted();
    },
    centerOf(id) {
      const { x, y, width, height } = library.rectOf(id);
      return { x: x + width / 2, y: y + height / 2 };
    },
    route() {
      routes = library.route(scene);
    },
    countCrossings: () => countCrossings(scene, routes),
  };
}

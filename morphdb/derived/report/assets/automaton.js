// The automaton as a force-directed graph, with a slider for how many arcs to draw.

const [GRAPH_WIDTH, GRAPH_HEIGHT] = [800, 580];
// D3's simulation has settled after this many steps, so they are all run before the graph is drawn.
const LAYOUT_TICKS = 300;

function showAutomaton(arcs, clusters) {
  if (!arcs.length) return byId("automaton").append(note("This model has no arcs."));
  const slider = Object.assign(element("input"), { type: "range", min: 1, max: Math.min(arcs.length, 600) });
  slider.value = Math.min(arcs.length, 70);
  const caption = element("span");
  const canvas = element("div.card", element("label.bar", slider, caption));
  const byNumber = new Map(clusters.map((cluster) => [cluster.cluster, cluster]));
  const details = element("div.card", stateDetails(byNumber.get(arcs[0].from_cluster), arcs, byNumber));
  details.id = "state";
  byId("automaton").append(element("div.explorer", canvas, details));

  const svg = d3.select(canvas).append("svg").attr("viewBox", `0 0 ${GRAPH_WIDTH} ${GRAPH_HEIGHT}`);
  svg.append("marker")
    .call(attributes, { id: "arrow", viewBox: "0 -4 8 8", refX: 7, markerWidth: 9, markerHeight: 9, markerUnits: "userSpaceOnUse", orient: "auto" })
    .append("path").attr("d", "M0,-4L8,0L0,4");
  const scene = svg.append("g");
  // D3 would zoom ten times as fast while Ctrl is held, which it takes for a pinch.
  const zoom = d3.zoom().scaleExtent([0.3, 8]).wheelDelta((event) => -event.deltaY * (event.deltaMode ? 0.05 : 0.002));
  svg.call(zoom.on("zoom", ({ transform }) => scene.attr("transform", transform)));
  // The wheel zooms only while Ctrl is held, so that without it the page still scrolls.
  canvas.addEventListener("wheel", (event) => event.ctrlKey || event.stopPropagation(), true);

  slider.onchange = () => {
    caption.textContent = `the ${slider.value} best supported of ${number(arcs.length)} arcs`;
    drawGraph(scene, arcs.slice(0, slider.value), byNumber, (state) => details.replaceChildren(...stateDetails(state, arcs, byNumber)));
  };
  slider.onchange();
}

// A rule in words: "add -s", "replace -ı or -sı with -ları", or "add -ed, in place of any -e".
function plainRule({ kind, taken, put }) {
  // In an arc's affix, & stands for a doubling of the letter next to it.
  const plain = (affixes) => [...new Set(affixes.map((affix) => affix.replace("&", "")))];
  const written = (affix) => (affix ? dotted(kind === "prefix" ? `${affix}-` : `-${affix}`) : "nothing");
  const [replaced, added] = [plain(taken).filter(Boolean), plain(put)].map((affixes) => affixes.map(written).join(" or "));
  const change = plain(taken).includes("") ? `add ${added}${replaced && `, in place of any ${replaced}`}` : `replace ${replaced} with ${added}`;
  return [...taken, ...put].some((affix) => affix.includes("&")) ? `${change}; a letter may double` : change;
}

function layOut(arcs, clusters) {
  const numbers = new Set(arcs.flatMap((arc) => [arc.from_cluster, arc.to_cluster]));
  const radius = d3.scaleSqrt([0, d3.max(clusters.values(), (cluster) => cluster.size)], [3, 14]);
  const nodes = [...numbers].map((cluster) => ({ ...clusters.get(cluster), radius: radius(clusters.get(cluster).size) }));
  const links = arcs.map((arc) => ({ ...arc, source: arc.from_cluster, target: arc.to_cluster }));
  d3.forceSimulation(nodes)
    .force("link", d3.forceLink(links).id((node) => node.cluster).distance(80).strength(0.3))
    .force("charge", d3.forceManyBody().strength(-700))
    .force("x", d3.forceX().strength(0.3))
    .force("y", d3.forceY().strength(0.3))
    .stop().tick(LAYOUT_TICKS);
  for (const [axis, size, margin] of [["x", GRAPH_WIDTH, 70], ["y", GRAPH_HEIGHT, 35]]) {
    const fit = d3.scaleLinear(d3.extent(nodes, (node) => node[axis]), [margin, size - margin]);
    for (const node of nodes) node[axis] = fit(node[axis]);
  }
  return { nodes, links };
}

function arcPath({ source, target }) {
  if (source === target) return `M${source.x - source.radius},${source.y}a13,13 0 1,0 ${source.radius},${source.radius}`;
  const length = Math.hypot(target.x - source.x, target.y - source.y) || 1;
  const [x, y] = ["x", "y"].map((axis) => target[axis] - ((target[axis] - source[axis]) * (target.radius + 1)) / length);
  return `M${source.x},${source.y}A${2 * length},${2 * length} 0 0,1 ${x},${y}`;
}

function drawGraph(scene, arcs, clusters, onChoose) {
  const { nodes, links } = layOut(arcs, clusters);
  scene.selectAll("*").remove();
  const width = d3.scaleSqrt([0, arcs[0].support], [0.4, 3.5]);
  const paths = scene.selectAll("path").data(links).join("path")
    .call(attributes, { class: "arc", "marker-end": "url(#arrow)", "stroke-width": (link) => width(link.support) });
  paths.append("title").text((link) => `${plainRule(link)} (${link.support} stems)`);
  const states = scene.selectAll("g").data(nodes).join("g").attr("class", "state");
  states.append("circle").attr("r", (node) => node.radius);
  states.append("text").attr("text-anchor", "middle").attr("y", (node) => -node.radius - 4).text((node) => node.sample[0]);

  const place = () => {
    paths.attr("d", arcPath);
    states.attr("transform", (node) => `translate(${node.x},${node.y})`);
  };
  place();
  states.call(d3.drag().on("drag", ({ x, y }, node) => {
    Object.assign(node, { x, y });
    place();
  }));

  let chosen = null;
  states.on("click", (_, node) => {
    chosen = node === chosen ? null : node;
    const touches = (link) => link.source === chosen || link.target === chosen;
    const near = new Set(links.filter(touches).flatMap((link) => [link.source, link.target]));
    paths.classed("near", touches).classed("dimmed", (link) => chosen && !touches(link));
    states.classed("chosen", (other) => other === chosen).classed("dimmed", (other) => chosen && !near.has(other));
    onChoose(node);
  });
}

function stateDetails(state, arcs, clusters) {
  const rules = (end, otherEnd, heading) => {
    const rows = arcs.filter((arc) => arc[end] === state.cluster)
      .map((arc) => row([plainRule(arc), `${arc[otherEnd]} ${clusters.get(arc[otherEnd]).sample[0]}`, number(arc.support)]));
    return rows.length ? element("p", table(["rule", heading, "stems"], rows)) : "";
  };
  return [...clusterSummary(state), rules("from_cluster", "to_cluster", "leads to"), rules("to_cluster", "from_cluster", "comes from")];
}

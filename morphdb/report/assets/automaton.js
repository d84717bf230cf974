// The automaton as a force-directed graph, with a slider for how many arcs to draw.

const [GRAPH_WIDTH, GRAPH_HEIGHT] = [800, 580];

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
    .attr({ id: "arrow", viewBox: "0 -4 8 8", refX: 7, markerWidth: 9, markerHeight: 9, markerUnits: "userSpaceOnUse", orient: "auto" })
    .append("path").attr("d", "M0,-4L8,0L0,4");
  const scene = svg.append("g");
  const zoom = d3.behavior.zoom().scaleExtent([0.3, 8])
    .on("zoom", () => scene.attr("transform", `translate(${d3.event.translate})scale(${d3.event.scale})`));
  svg.call(zoom);
  // A plain wheel keeps scrolling the page.
  canvas.addEventListener("wheel", (event) => event.ctrlKey || event.stopPropagation(), true);

  slider.onchange = () => {
    caption.textContent = `the ${slider.value} best supported of ${number(arcs.length)} arcs`;
    drawGraph(scene, arcs.slice(0, slider.value), byNumber, (state) => details.replaceChildren(...stateDetails(state, arcs, byNumber)));
  };
  slider.onchange();
}

function layOut(arcs, clusters) {
  const numbers = new Set(arcs.flatMap((arc) => [arc.from_cluster, arc.to_cluster]));
  const radius = d3.scale.sqrt().domain([0, d3.max([...clusters.values()], (cluster) => cluster.size)]).range([3, 14]);
  // A spiral to start from, so that the picture is the same each time.
  const states = new Map([...numbers].map((cluster, i) => [cluster, {
    ...clusters.get(cluster),
    radius: radius(clusters.get(cluster).size),
    x: 30 * Math.sqrt(i) * Math.cos(2.4 * i),
    y: 30 * Math.sqrt(i) * Math.sin(2.4 * i),
  }]));
  const nodes = [...states.values()];
  const links = arcs.map((arc) => ({ ...arc, source: states.get(arc.from_cluster), target: states.get(arc.to_cluster) }));
  const force = d3.layout.force().nodes(nodes).links(links).size([0, 0]).charge(-700).gravity(0.3).linkDistance(80).linkStrength(0.3).start();
  while (force.alpha() > 0.01) force.tick();
  force.stop();
  for (const [axis, size, margin] of [["x", GRAPH_WIDTH, 70], ["y", GRAPH_HEIGHT, 35]]) {
    const fit = d3.scale.linear().domain(d3.extent(nodes, (node) => node[axis])).range([margin, size - margin]);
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
  const width = d3.scale.sqrt().domain([0, arcs[0].support]).range([0.4, 3.5]);
  const paths = scene.selectAll("path").data(links).enter().append("path")
    .attr({ class: "arc", "marker-end": "url(#arrow)", "stroke-width": (link) => width(link.support) });
  paths.append("title").text((link) => `${link.rule} (${link.support} stems)`);
  const states = scene.selectAll("g").data(nodes).enter().append("g").attr("class", "state");
  states.append("circle").attr("r", (node) => node.radius);
  states.append("text").attr({ "text-anchor": "middle", y: (node) => -node.radius - 4 }).text((node) => node.sample[0]);

  const place = () => {
    paths.attr("d", arcPath);
    states.attr("transform", (node) => `translate(${node.x},${node.y})`);
  };
  place();
  states.call(d3.behavior.drag().origin((node) => node)
    .on("dragstart", () => d3.event.sourceEvent.stopPropagation())
    .on("drag", (node) => {
      Object.assign(node, { x: d3.event.x, y: d3.event.y });
      place();
    }));

  let chosen = null;
  states.on("click", (node) => {
    chosen = node === chosen ? null : node;
    const touches = (link) => link.source === chosen || link.target === chosen;
    const near = new Set(links.filter(touches).flatMap((link) => [link.source, link.target]));
    paths.classed({ near: touches, dimmed: (link) => chosen && !touches(link) });
    states.classed({ chosen: (other) => other === chosen, dimmed: (other) => chosen && !near.has(other) });
    onChoose(node);
  });
}

function stateDetails(state, arcs, clusters) {
  const rules = (end, otherEnd, heading) => {
    const rows = arcs.filter((arc) => arc[end] === state.cluster)
      .map((arc) => row([arc.rule, `${arc[otherEnd]} ${clusters.get(arc[otherEnd]).sample[0]}`, number(arc.support)]));
    return rows.length ? element("p", table(["rule", heading, "stems"], rows)) : "";
  };
  return [...clusterSummary(state), rules("from_cluster", "to_cluster", "leads to"), rules("to_cluster", "from_cluster", "comes from")];
}

// The progress of annealing, a small chart for each measure.

function showCurve(sweeps) {
  if (!sweeps.length) return byId("annealing").append(note("This model's clusters were not annealed."));
  const measures = { mutual_information: "Mutual information, in bits", moved: "Words moved", temperature: "Temperature" };
  const charts = Object.entries(measures).map(([measure, title]) => lineChart(sweeps, measure, title));
  byId("annealing").append(element("div.grid", charts));
}

function lineChart(sweeps, measure, title) {
  const card = element("div.card", element("h3", title));
  const [width, height, left, bottom] = [360, 220, 56, 180];
  const x = d3.scale.linear().domain(d3.extent(sweeps, (sweep) => sweep.sweep)).range([left, width - 12]);
  const y = d3.scale.linear().domain(d3.extent(sweeps, (sweep) => sweep[measure])).range([bottom, 8]).nice(5);
  const svg = d3.select(card).append("svg").attr("viewBox", `0 0 ${width} ${height}`);
  const axis = (scale, side, shift) => svg.append("g").attr({ class: "axis", transform: `translate(${shift})` })
    .call(d3.svg.axis().scale(scale).orient(side).ticks(5));
  axis(x, "bottom", [0, bottom]).append("text").attr({ x: (left + width) / 2, y: 36, "text-anchor": "middle" }).text("sweep");
  axis(y, "left", [left, 0]);
  const [across, up] = [(sweep) => x(sweep.sweep), (sweep) => y(sweep[measure])];
  svg.append("path").attr({ class: "curve", d: d3.svg.line().x(across).y(up)(sweeps) });
  svg.selectAll(".point").data(sweeps).enter().append("circle").attr({ class: "point", r: 2, cx: across, cy: up })
    .append("title").text((sweep) => `sweep ${sweep.sweep}: ${sweep[measure]}`);
  return card;
}

// The progress of annealing, a small chart for each measure.

function showCurve(sweeps) {
  if (!sweeps.length) return byId("annealing").append(note("This model's clusters were not annealed."));
  const measures = { mutual_information: "Mutual information, in bits", moved: "Words moved", temperature: "Temperature" };
  const charts = Object.entries(measures).map(([measure, title]) => lineChart(sweeps, measure, title));
  byId("annealing").append(note("The information is among the words that take part, so it drops when rarer ones join."), element("div.grid", charts));
}

function lineChart(sweeps, measure, title) {
  const card = element("div.card", element("h3", title));
  const [width, height, left, bottom] = [360, 220, 56, 180];
  const x = d3.scaleLinear(d3.extent(sweeps, (sweep) => sweep.sweep), [left, width - 12]);
  const y = d3.scaleLinear(d3.extent(sweeps, (sweep) => sweep[measure]), [bottom, 8]).nice(5);
  const svg = d3.select(card).append("svg").attr("viewBox", `0 0 ${width} ${height}`);
  const axis = (drawn, shift) => svg.append("g").attr("class", "axis").attr("transform", `translate(${shift})`).call(drawn.ticks(5));
  axis(d3.axisBottom(x), [0, bottom]).append("text").attr("x", (left + width) / 2).attr("y", 36).text("sweep");
  axis(d3.axisLeft(y), [left, 0]);
  const [across, up] = [(sweep) => x(sweep.sweep), (sweep) => y(sweep[measure])];
  svg.append("path").attr("class", "curve").attr("d", d3.line(across, up)(sweeps));
  svg.selectAll(".point").data(sweeps).join("circle").call(attributes, { class: "point", r: 2, cx: across, cy: up })
    .append("title").text((sweep) => `sweep ${sweep.sweep}: ${sweep[measure]}`);
  return card;
}

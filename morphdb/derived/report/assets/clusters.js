// The clusters, each with its commonest words.

function clusterSummary({ cluster, size, sample }) {
  return [element("h3", `Cluster ${cluster} · ${number(size)} ${size === 1 ? "word" : "words"}`), wordList(sample)];
}

function showClusters(clusters) {
  const grid = element("div.grid");
  const more = firstFew(grid, clusters, 12, (cluster) => element("div.card", clusterSummary(cluster)));
  byId("clusters").append(grid, more);
}

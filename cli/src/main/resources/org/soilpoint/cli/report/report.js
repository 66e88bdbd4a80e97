'use strict';
const data = JSON.parse(document.getElementById('data').textContent);
const colours = ['#1f5fa8', '#d9641e', '#2f8a57', '#8a4fb0', '#b23a48', '#6b7280'];

function short(value) {
  const rounded = Number(value.toPrecision(6));
  return rounded !== 0 && Math.abs(rounded) < 1e-4 ? rounded.toExponential() : String(rounded);
}

function axis(spec, nameGap, curves, key) {
  const values = curves.flatMap(curve => data.columns[curve[key]]).filter(value => value !== null);
  const least = values.reduce((a, b) => Math.min(a, b), Infinity);
  const most = values.reduce((a, b) => Math.max(a, b), -Infinity);
  // Round-off below zero would cost a whole division, and the error of the steps alone would fill the plot.
  const size = Math.max(Math.abs(least), Math.abs(most));
  const flat = most - least <= 1e-3 * size;
  return {
    type: spec.log ? 'log' : 'value', inverse: spec.downward, scale: !flat,
    min: !spec.log && least <= 0 && least > -1e-6 * size ? 0 : null,
    max: !spec.log && most >= 0 && most < 1e-6 * size ? 0 : null,
    name: spec.label, nameLocation: 'middle', nameGap, nameTextStyle: { fontSize: 13 },
    axisLine: { show: true, onZero: false }, axisLabel: { formatter: short, hideOverlap: true },
    minorSplitLine: { show: Boolean(spec.log) }, minorTick: { splitNumber: 9 },
  };
}

function series(curve) {
  const x = data.columns[curve.x], y = data.columns[curve.y];
  const thin = curve.style === 'guide' || x.length > 1500;
  return {
    name: curve.name, type: ['points', 'measured'].includes(curve.style) ? 'scatter' : 'line',
    data: x.map((value, i) => (value === null || y[i] === null ? ['-', '-'] : [value, y[i]])),
    showSymbol: curve.style === 'marked', symbol: curve.style === 'measured' ? 'emptyCircle' : 'circle', symbolSize: x.length > 500 ? 3 : 6,
    zlevel: 0, z: ['guide', 'measured'].includes(curve.style) ? 2 : 3, emphasis: { disabled: true },
    lineStyle: { width: thin ? 1.2 : 2, type: { overlay: [5, 11], guide: 'dashed' }[curve.style] || 'solid' },
  };
}

// An element, not a string, so that no name is ever read as HTML.
function tooltip(points) {
  const element = document.createElement('div');
  element.className = 'tooltip';
  element.textContent = points.filter(point => point.value[0] !== '-').slice(0, 8)
    .map(point => `${point.seriesName}: ${short(point.value[0])}, ${short(point.value[1])}`).join('\n');
  return element;
}

function draw(element, spec) {
  const chart = echarts.getInstanceByDom(element) || echarts.init(element, null, { devicePixelRatio: 2 });
  const legend = spec.curves.length > 1;
  const zoom = { type: 'inside', filterMode: 'none', zoomOnMouseWheel: 'ctrl', moveOnMouseWheel: false };
  chart.setOption({
    animation: false, color: colours, backgroundColor: '#fff',
    title: { text: spec.title, left: 64, textStyle: { fontSize: 15 } },
    grid: { left: 70, right: 24, top: legend ? 58 : 36, bottom: 48 },
    legend: { show: legend, type: 'scroll', top: 28, left: 64, right: 20 },
    xAxis: axis(spec.x, 28, spec.curves, 'x'), yAxis: axis(spec.y, 52, spec.curves, 'y'),
    tooltip: { trigger: 'axis', confine: true, axisPointer: { type: 'cross' }, formatter: tooltip },
    toolbox: { right: 20, feature: { dataZoom: { filterMode: 'none' }, saveAsImage: { name: spec.title || 'plot', pixelRatio: 2 } } },
    dataZoom: [{ ...zoom, xAxisIndex: 0 }, { ...zoom, yAxisIndex: 0 }],
    series: spec.curves.map(series),
  }, true);
}

function drawChosen() {
  const [x, y] = ['x', 'y'].map(id => data.choices[document.getElementById(id).selectedIndex]);
  draw(document.getElementById('chosen'), {
    title: '', x, y, curves: data.chosenCurves.map((curve, i) => ({ ...curve, x: x.columns[i], y: y.columns[i] })),
  });
}

for (const spec of data.charts) {
  const element = document.getElementById('charts').appendChild(document.createElement('div'));
  element.className = 'chart';
  draw(element, spec);
}

if (data.choices.length > 0) {
  document.getElementById('chooser').hidden = false;
  for (const [id, usual] of [['x', /^time /], ['y', /^(p|final_p) /]]) {
    const select = document.getElementById(id);
    data.choices.forEach(choice => select.add(new Option(choice.label)));
    select.selectedIndex = Math.max(0, data.choices.findIndex(choice => usual.test(choice.label)));
    select.onchange = drawChosen;
  }
  drawChosen();
}

function eachChart(action) {
  document.querySelectorAll('.chart').forEach(element => {
    const chart = echarts.getInstanceByDom(element);
    if (chart) action(chart);
  });
}
addEventListener('resize', () => eachChart(chart => chart.resize()));
addEventListener('beforeprint', () => eachChart(chart => chart.setOption({ toolbox: { show: false } })));
addEventListener('afterprint', () => eachChart(chart => chart.setOption({ toolbox: { show: true } })));

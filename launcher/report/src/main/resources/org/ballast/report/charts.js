// Draws each element that has a picture in its data-chart: up to four axes in pairs, more as parallel coordinates.
'use strict';

// Okabe and Ito's colours, which stay apart for colour-blind readers.
const COLOURS = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#d55e00', '#7f7f7f'];
const SYMBOLS = [['circle', '●'], ['triangle', '▲'], ['rect', '■'], ['diamond', '◆']];
const STAR = 'path://M50 0L62 35L98 35L69 57L79 91L50 70L21 91L31 57L2 35L38 35Z';
const INK = '#1c2530';
const MOST_AXES_IN_PAIRS = 4;
const MOST_NAMES_IN_LEGEND = 24;
const RANGE_FOR_LOG_SCALE = 1000;

/** Joins the layers of one name and mark into a group, and gives each name its look. */
function groupsOf(picture) {
  const names = [...new Set(picture.layers.map(layer => layer.name))];
  const groups = new Map();
  for (const layer of picture.layers) {
    const key = layer.mark + layer.name;
    if (!groups.has(key)) {
      groups.set(key, {name: layer.name, mark: layer.mark, pieces: [], ...lookOf(layer, names.indexOf(layer.name))});
    }
    groups.get(key).pieces.push(layer.rows);
  }
  return [...groups.values()];
}

function lookOf(layer, index) {
  if (layer.name === 'result' && layer.mark === 'POINTS') {
    return {colour: INK, symbol: STAR, sign: '★', isResult: true};
  }
  const [symbol, sign] = SYMBOLS[index % SYMBOLS.length];
  return {colour: COLOURS[index % COLOURS.length], symbol, sign: {LINE: '━', OUTLINE: '▢'}[layer.mark] ?? sign};
}

function append(parent, tag, className, text = '') {
  return parent.appendChild(Object.assign(document.createElement(tag), {className, textContent: text}));
}

function drawLegend(chart, groups) {
  const legend = append(chart, 'div', 'legend');
  for (const group of groups.slice(0, MOST_NAMES_IN_LEGEND)) {
    const entry = append(legend, 'span', '');
    append(entry, 'b', '', group.sign).style.color = group.colour;
    entry.append(group.name);
  }
}

function numberText(value) {
  const rounded = Number(Number(value).toPrecision(9));
  const plain = rounded === 0 || (Math.abs(rounded) >= 1e-3 && Math.abs(rounded) < 1e6);
  return plain ? String(rounded) : rounded.toExponential().replace('e+', 'e');
}

function shortened(text, length) {
  return text.length > length ? text.slice(0, length - 1) + '…' : text;
}

/** Outlines keep a straight scale, on which their edges are straight. */
function scaleOf(groups, axis) {
  const values = groups.flatMap(group => group.pieces.flat()).map(row => row[axis]).filter(value => value !== null);
  const least = values.reduce((first, second) => Math.min(first, second), Infinity);
  const most = values.reduce((first, second) => Math.max(first, second), -Infinity);
  const wide = least > 0 && most > RANGE_FOR_LOG_SCALE * least && groups.every(group => group.mark !== 'OUTLINE');
  // One stray value near zero does not call for a log scale; values that crowd the low end do.
  const crowded = values.filter(value => value < most / 30).length > values.length / 3;
  return {
    type: wide && crowded ? 'log' : 'value',
    scale: true,
    splitNumber: 4,
    nameTextStyle: {color: INK},
    axisLabel: {color: '#566270', fontSize: 11, formatter: numberText, hideOverlap: true},
    axisLine: {show: true, onZero: false, lineStyle: {color: '#8b96a3'}},
    splitLine: {lineStyle: {color: '#e9edf1'}},
  };
}

function pointSeries(group, points) {
  return {
    type: 'scatter',
    data: points,
    symbol: group.symbol,
    symbolSize: group.isResult ? 17 : points.length > 150 ? 4.5 : 8,
    itemStyle: {color: group.colour, opacity: group.isResult ? 1 : 0.7, borderColor: '#fff', borderWidth: group.isResult ? 1 : 0},
    z: group.isResult ? 9 : 3,
  };
}

function lineSeries(group, pieces) {
  const gap = [null, null];
  return {
    type: 'line',
    data: pieces.flatMap(piece => [...piece, gap]),
    symbol: 'circle',
    symbolSize: 5,
    showSymbol: pieces.every(piece => piece.length === 1),
    itemStyle: {color: group.colour},
    lineStyle: {width: 1.8},
    z: 4,
  };
}

/** An outline of two rows is the box between them. */
function cornersOf(piece) {
  if (piece.length !== 2) {
    return piece;
  }
  const [[left, bottom], [right, top]] = piece;
  return [[left, bottom], [right, bottom], [right, top], [left, top]];
}

function outlineSeries(group, pieces) {
  const outlines = pieces.map(piece => cornersOf(piece.filter(point => !point.includes(null)))).filter(piece => piece.length);
  const extent = values => [Math.min(...values), Math.max(...values)];
  return {
    type: 'custom',
    data: outlines.map(corners => [0, 1].flatMap(axis => extent(corners.map(corner => corner[axis])))),
    encode: {x: [0, 1], y: [2, 3]},
    silent: true,
    z: 2,
    renderItem: (item, api) => ({
      type: 'polygon',
      shape: {points: outlines[item.dataIndex].map(corner => api.coord(corner))},
      style: {stroke: group.colour, lineWidth: 1, fill: echarts.color.modifyAlpha(group.colour, 0.1)},
    }),
  };
}

function seriesOf(group, across, up) {
  const pieces = group.pieces.map(rows => rows.map(row => [row[across], row[up]]));
  const series = group.mark === 'POINTS' ? pointSeries(group, pieces.flat())
      : group.mark === 'LINE' ? lineSeries(group, pieces) : outlineSeries(group, pieces);
  return {...series, name: group.name, progressive: 0};
}

/** An element, and not a string of markup, so that names stay text. */
function tooltipOf(item, axisNames) {
  const tooltip = document.createElement('div');
  append(tooltip, 'b', '', item.seriesName);
  axisNames.forEach((name, axis) => append(tooltip, 'div', '', `${name}: ${numberText(item.value[axis])}`));
  return tooltip;
}

function pairOption(picture, groups, across, up, width) {
  const [acrossName, upName] = [across, up].map(axis => shortened(picture.axes[axis], Math.floor(width / 8)));
  return {
    grid: {left: 62, right: 22, top: 32, bottom: 46},
    xAxis: {...scaleOf(groups, across), name: acrossName, nameLocation: 'middle', nameGap: 27},
    yAxis: {...scaleOf(groups, up), name: upName, nameTextStyle: {color: INK, align: 'left', padding: [0, 0, 0, -56]}},
    tooltip: {confine: true, formatter: item => tooltipOf(item, [acrossName, upName])},
    series: groups.map(group => seriesOf(group, across, up)),
  };
}

function parallelOption(picture, groups, width) {
  const room = width / picture.axes.length;
  return {
    parallel: {left: 14, right: 56, top: 70, bottom: 14},
    parallelAxis: picture.axes.map((name, axis) => {
      const scale = scaleOf(groups, axis);
      // Where axes stand close, only their ends are labelled.
      const ticks = room < 60 ? {splitNumber: 1} : {};
      const nameTextStyle = {color: INK, align: 'left', verticalAlign: 'middle'};
      const axisLabel = {...scale.axisLabel, fontSize: 10, margin: 4, textBorderColor: '#fff', textBorderWidth: 3};
      return {...scale, ...ticks, dim: axis, name: shortened(name, 12), nameRotate: 40, nameTextStyle, axisLabel, splitLine: {show: false}};
    }),
    series: groups.map(group => {
      const rows = group.pieces.flat();
      const lineStyle = {color: group.colour, width: group.isResult ? 3 : 1, opacity: rows.length > 30 ? 0.25 : 0.9};
      return {type: 'parallel', data: rows, lineStyle, progressive: 0, silent: true, z: group.isResult ? 4 : 2};
    }),
  };
}

function drawPanel(panel, optionFor) {
  const drawing = echarts.init(panel, null, {renderer: 'svg'});
  const draw = () => {
    drawing.resize();
    drawing.setOption({animation: false, textStyle: {fontFamily: getComputedStyle(panel).fontFamily}, ...optionFor(drawing.getWidth())});
    drawing.getZr().flush();
    // The view box lets the style sheet scale the drawing to paper.
    panel.querySelector('svg').setAttribute('viewBox', `0 0 ${drawing.getWidth()} ${drawing.getHeight()}`);
  };
  draw();
  addEventListener('resize', () => {
    if (panel.clientWidth !== drawing.getWidth() && !matchMedia('print').matches) {
      draw();
    }
  });
}

/** A picture of one axis is drawn against the order of its rows. */
function withTwoAxesAtLeast(picture) {
  if (picture.axes.length > 1) {
    return picture;
  }
  const layers = picture.layers.map(layer => ({...layer, rows: layer.rows.map((row, index) => [row[0], index + 1])}));
  return {axes: [picture.axes[0], 'order'], layers};
}

function drawChart(chart) {
  const picture = withTwoAxesAtLeast(JSON.parse(chart.dataset.chart));
  const groups = groupsOf(picture);
  const pairs = picture.axes.flatMap((_, up) => picture.axes.slice(0, up).map((_, across) => [across, up]));
  const options = picture.axes.length > MOST_AXES_IN_PAIRS
      ? [width => parallelOption(picture, groups, width)]
      : pairs.map(([across, up]) => width => pairOption(picture, groups, across, up, width));
  drawLegend(chart, groups);
  const panels = append(chart, 'div', options.length > 1 ? 'panels pairs' : 'panels');
  panels.style.setProperty('--across', Math.min(3, options.length));
  options.forEach(optionFor => drawPanel(append(panels, 'div', 'panel'), optionFor));
}

// Each chart has a task of its own, so that a fault in one leaves the others drawn.
document.querySelectorAll('.chart').forEach(chart => queueMicrotask(() => drawChart(chart)));

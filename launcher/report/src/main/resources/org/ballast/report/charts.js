// Draws each element that has a picture in its data-chart: up to four axes in pairs, more as parallel coordinates.
'use strict';

// Okabe and Ito's colours, which stay apart for colour-blind readers.
const COLOURS = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#d55e00', '#7f7f7f'];
const SYMBOLS = [['circle', '●'], ['triangle', '▲'], ['rect', '■'], ['diamond', '◆']];
const STAR = 'path://M50 0L62 35L98 35L69 57L79 91L50 70L21 91L31 57L2 35L38 35Z';
const INK = '#1c2530';
const MOST_AXES_IN_PAIRS = 4;
const MOST_NAMES_IN_LEGEND = 24;
const FEW_LINES = 5;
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

/**
 * Returns how an axis's values are plotted, and how they are read back. The library rounds its ticks to a fixed number
 * of decimals, so it is given numbers near one, whatever the user's units.
 */
function scaleOf(picture, axis) {
  const values = picture.layers.flatMap(layer => layer.rows).map(row => row[axis]).filter(value => value !== null);
  const least = values.reduce((first, second) => Math.min(first, second), values[0] ?? 0);
  const most = values.reduce((first, second) => Math.max(first, second), least);
  const wide = least > 0 && most > RANGE_FOR_LOG_SCALE * least;
  // One stray value near zero does not call for a log scale; values that crowd the low end do.
  const crowded = values.filter(value => value < most / 30).length > values.length / 3;
  if (wide && crowded && picture.layers.every(layer => layer.mark !== 'OUTLINE')) {
    const ends = {min: Math.floor(Math.log10(least)), max: Math.ceil(Math.log10(most))};
    return {plot: Math.log10, read: plotted => 10 ** plotted, ends, ticks: {minInterval: 1}};
  }
  const unit = 10 ** Math.floor(Math.log10(most / 2 - least / 2 || Math.abs(most) || 1));
  const margin = least === most ? 1 : 0;
  const ends = {min: Math.floor(least / unit + 1e-6) - margin, max: Math.ceil(most / unit - 1e-6) + margin};
  return {plot: value => value / unit, read: plotted => plotted * unit, ends, ticks: {}};
}

/** Returns the picture with its values as they are plotted, and each axis's scale. */
function scaled(picture) {
  const scales = picture.axes.map((_, axis) => scaleOf(picture, axis));
  const plotted = row => row.map((value, axis) => value === null ? null : scales[axis].plot(value));
  return {axes: picture.axes, scales, layers: picture.layers.map(layer => ({...layer, rows: layer.rows.map(plotted)}))};
}

function axisOf(scale) {
  return {
    type: 'value',
    scale: true,
    splitNumber: 4,
    ...scale.ticks,
    nameTextStyle: {color: INK},
    axisLabel: {color: '#566270', fontSize: 11, formatter: tick => numberText(scale.read(tick)), hideOverlap: true},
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
    showSymbol: pieces.length === 1 && pieces[0].length !== 2 && pieces[0].length <= 40,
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
function tooltipOf(item, picture, axes) {
  const tooltip = document.createElement('div');
  append(tooltip, 'b', '', item.seriesName);
  axes.forEach((axis, place) => {
    const value = picture.scales[axis].read(item.value[place]);
    append(tooltip, 'div', '', `${shortened(picture.axes[axis], 30)}: ${numberText(value)}`);
  });
  return tooltip;
}

function pairOption(picture, groups, across, up, width) {
  const nameOf = axis => shortened(picture.axes[axis], Math.floor(width / 8));
  const aboveTheLabels = {color: INK, align: 'left', padding: [0, 0, 0, -56]};
  return {
    grid: {left: 62, right: 24, top: 36, bottom: 46},
    xAxis: {...axisOf(picture.scales[across]), name: nameOf(across), nameLocation: 'middle', nameGap: 27},
    yAxis: {...axisOf(picture.scales[up]), name: nameOf(up), nameTextStyle: aboveTheLabels},
    tooltip: {confine: true, formatter: item => tooltipOf(item, picture, [across, up])},
    series: groups.map(group => seriesOf(group, across, up)),
  };
}

/** The library would take an axis's ends from the first series alone. Only the ends are labelled, clear of the lines. */
function parallelAxis(name, scale, dim, crowded) {
  const axis = axisOf(scale);
  return {
    ...axis,
    ...scale.ends,
    dim,
    interval: scale.ends.max - scale.ends.min,
    name: shortened(name, 14),
    nameRotate: crowded ? 90 : 30,
    nameTextStyle: {color: INK, align: 'left', verticalAlign: 'middle'},
    axisLabel: {...axis.axisLabel, fontSize: 10, margin: 3, rotate: crowded ? -60 : 0, textBorderColor: '#fff', textBorderWidth: 3},
    // A tick before a label would read as a minus sign.
    axisTick: {show: false},
    splitLine: {show: false},
  };
}

function parallelOption(picture, groups, width) {
  const crowded = width / picture.axes.length < 60;
  return {
    parallel: {left: 12, right: crowded ? 26 : 84, top: crowded ? 90 : 66, bottom: crowded ? 40 : 14},
    parallelAxis: picture.axes.map((name, axis) => parallelAxis(name, picture.scales[axis], axis, crowded)),
    series: groups.map(group => {
      const rows = group.pieces.flat();
      const few = rows.length <= FEW_LINES;
      const lineStyle = {color: group.colour, width: few ? 2.5 : 1, opacity: few ? 1 : Math.min(0.6, 4 / Math.sqrt(rows.length))};
      return {type: 'parallel', data: rows, lineStyle, progressive: 0, silent: true, z: group.isResult ? 4 : few ? 3 : 2};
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
  const picture = scaled(withTwoAxesAtLeast(JSON.parse(chart.dataset.chart)));
  const groups = groupsOf(picture);
  const pairs = picture.axes.flatMap((_, up) => picture.axes.slice(0, up).map((_, across) => [across, up]));
  const parallel = picture.axes.length > MOST_AXES_IN_PAIRS;
  const options = parallel
      ? [width => parallelOption(picture, groups, width)]
      : pairs.map(([across, up]) => width => pairOption(picture, groups, across, up, width));
  drawLegend(chart, parallel ? groups.map(group => ({...group, sign: '━'})) : groups);
  const panels = append(chart, 'div', options.length > 1 ? 'panels pairs' : 'panels');
  panels.classList.toggle('tall', options.length === 1 && groups.some(group => group.mark === 'OUTLINE'));
  panels.style.setProperty('--across', Math.min(3, options.length));
  options.forEach(optionFor => drawPanel(append(panels, 'div', 'panel'), optionFor));
}

// Each chart has a task of its own, so that a fault in one leaves the others drawn.
document.querySelectorAll('.chart').forEach(chart => queueMicrotask(() => drawChart(chart)));

// Draws the charts and works the QSE tables. Amounts in tables arrive as finished text: nothing is added up here.
(() => {
  'use strict';
  const data = JSON.parse(document.getElementById('data').textContent);

  const COLOURS = { BASE: '#1f5c99', WITH: '#e08a1e', COST: '#7d8894', OTHER_COST: '#bcc4cc' };
  const PALETTE = ['#6b4c9a', '#4aa3c7', '#aab3bc', '#2a8c74', '#d9b23c', '#b5544a'];
  const WINNER = '#2a8c74';
  const LOSER = '#b5544a';
  const MOST_COLUMN_PAIRS = 36;

  const compact = new Intl.NumberFormat('en-US', { notation: 'compact', maximumSignificantDigits: 3 });
  const full = new Intl.NumberFormat('en-US', { minimumFractionDigits: 2, maximumFractionDigits: 2 });
  const inUnit = (unit, format) => (value) =>
    unit === 'MWH'
      ? `${format.format(value)} MWh`
      : `${value < 0 ? '-' : ''}$${format.format(Math.abs(value))}`;

  const isAcross = (chart) => ['BARS', 'CHANGES', 'RANGES'].includes(chart.shape);

  // A line from each low to its high, under a mark for each series.
  function ranges(chart) {
    const last = chart.series.length - 1;
    const [low, high] = [chart.series[0].values, chart.series[last].values];
    const colour = (i) => (high[i] < 0 ? WINNER : low[i] > 0 ? LOSER : COLOURS.COST);
    const lines = chart.categories.map((name, i) => ({
      type: 'line',
      data: [[low[i], i], [high[i], i]],
      showSymbol: false,
      lineStyle: { width: 8, color: colour(i) },
      tooltip: { show: false },
    }));
    const marks = chart.series.map((series, s) => ({
      name: series.name,
      type: 'scatter',
      z: 5,
      data: series.values,
      symbol: s % last ? 'circle' : 'rect',
      symbolSize: s % last ? 9 : [2, 14],
      itemStyle: { color: '#1d2733', opacity: 1 },
    }));
    return [...lines, ...marks];
  }

  function option(chart, width) {
    const across = isAcross(chart);
    const lines = chart.shape === 'COLUMNS' && chart.categories.length > MOST_COLUMN_PAIRS;
    const brief = (value) => inUnit(chart.unit, Math.abs(value) < 1000 && value % 1 ? full : compact)(value);
    const narrow = width < 600;
    const names = {
      type: 'category',
      data: chart.categories,
      inverse: across,
      axisTick: { show: false },
      axisLine: { lineStyle: { color: '#8a949e' } },
      axisLabel: {
        color: '#1d2733',
        interval: across ? 0 : 'auto',
        formatter: (name) => shortened(name, narrow ? 14 : 32),
      },
    };
    const amounts = {
      type: 'value',
      splitNumber: narrow ? 2 : 5,
      // Leaves room for the label at the end of the longest bar.
      boundaryGap: across ? [chart.series.some((s) => s.values.some((v) => v < 0)) ? '8%' : 0, '8%'] : [0, 0],
      axisLabel: { color: '#566270', formatter: brief },
      splitLine: { lineStyle: { color: '#e8ebef' } },
    };
    const point = (value) => ({
      value,
      label: { position: value < 0 ? 'left' : 'right' },
      itemStyle: chart.shape === 'CHANGES' ? { color: value < 0 ? WINNER : LOSER } : {},
    });
    const legend = !['CHANGES', 'RANGES'].includes(chart.shape) && (chart.series.length > 1 || !across);
    return {
      animation: false,
      color: PALETTE,
      textStyle: { fontFamily: getComputedStyle(document.body).fontFamily },
      legend: { show: legend, left: 0, top: 0, itemWidth: 14, textStyle: { fontSize: 13 } },
      grid: { left: 12, right: 32, top: legend ? (narrow ? 84 : 40) : 8, bottom: 8, containLabel: true },
      tooltip: { trigger: 'axis', confine: true, axisPointer: { type: 'shadow' }, valueFormatter: inUnit(chart.unit, full) },
      xAxis: across ? amounts : names,
      yAxis: across ? names : amounts,
      series: chart.shape === 'RANGES' ? ranges(chart) : chart.series.map((series) => ({
        name: series.name,
        type: lines ? 'line' : 'bar',
        showSymbol: false,
        stack: chart.shape === 'STACKED' ? 'all' : undefined,
        barMaxWidth: across ? 22 : 90,
        barGap: '12%',
        color: COLOURS[series.colour],
        label: { show: across, color: '#1d2733', fontSize: 11, formatter: (bar) => brief(bar.value) },
        data: across ? series.values.map(point) : series.values,
      })),
    };
  }

  function shortened(name, most) {
    const letters = [...name];
    return letters.length > most ? `${letters.slice(0, most - 1).join('')}\u2026` : name;
  }

  function draw(element) {
    const chart = data.charts[element.dataset.chart];
    const bars = chart.shape === 'RANGES' ? 1 : chart.series.length;
    const height = isAcross(chart) ? 80 + chart.categories.length * (12 + 15 * bars) : 320;
    element.style.height = `${height}px`;
    const drawing = echarts.init(element, null, { renderer: 'svg' });
    const fit = () => {
      drawing.resize();
      drawing.setOption(option(chart, drawing.getWidth()));
      element.querySelector('svg').setAttribute('viewBox', `0 0 ${drawing.getWidth()} ${drawing.getHeight()}`);
    };
    fit();
    addEventListener('resize', () => matchMedia('print').matches || fit());
  }

  // Every cell of a column has the same decimals, so its digits compare exactly. A dash has no value.
  // A range sorts by its low end.
  const exact = (text) => (/\d/.test(text) ? BigInt(text.split(' to ')[0].replace(/[^-\d]/g, '')) : null);
  const byName = new Intl.Collator('en', { numeric: true }).compare;
  const text = (qse, column) => qse.rows[0].cells[column].textContent.trim();

  function sort(table, heading) {
    const column = heading.cellIndex;
    const now = heading.getAttribute('aria-sort');
    const ascending = now ? now === 'descending' : column === 0;
    table.querySelectorAll('[aria-sort]').forEach((other) => other.removeAttribute('aria-sort'));
    heading.setAttribute('aria-sort', ascending ? 'ascending' : 'descending');
    const sign = ascending ? 1 : -1;
    const order = (a, b) => {
      if (column === 0) return sign * byName(a, b);
      const [x, y] = [exact(a), exact(b)];
      if (x === null || y === null) return (x === null) - (y === null);
      return sign * ((x > y) - (x < y));
    };
    table.tFoot.before(...[...table.tBodies].sort((a, b) => order(text(a, column), text(b, column))));
  }

  function toggleMonths(qse, button, months) {
    const open = button.getAttribute('aria-expanded') === 'false';
    button.setAttribute('aria-expanded', open);
    qse.querySelectorAll('.month').forEach((row) => row.remove());
    for (const [month, ...cells] of open ? months : []) {
      const row = qse.insertRow();
      row.className = 'month';
      row.append(Object.assign(document.createElement('th'), { scope: 'row', className: 'text', textContent: month }));
      cells.forEach((cell) => (row.insertCell().textContent = cell));
    }
  }

  function wire(table) {
    const months = data.months[table.dataset.months];
    const qses = [...table.tBodies];
    qses.forEach((qse, place) => {
      const button = qse.querySelector('button');
      button.addEventListener('click', () => toggleMonths(qse, button, months[place]));
    });
    for (const heading of table.tHead.rows[1].cells) {
      heading.addEventListener('click', () => sort(table, heading));
    }
    table.closest('section').querySelector('input').addEventListener('input', (event) => {
      const wanted = event.target.value.trim().toLowerCase();
      qses.forEach((qse) => (qse.hidden = !text(qse, 0).toLowerCase().includes(wanted)));
    });
  }

  document.querySelectorAll('table.qses').forEach(wire);
  document.querySelectorAll('.chart').forEach(draw);
})();

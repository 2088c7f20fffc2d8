## Columns of a chart's table.

chart_low = { $name }, low
chart_high = { $name }, high

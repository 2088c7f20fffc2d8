chart_low = { $name }（低）
chart_high = { $name }（高）

language_name = 简体中文（模型翻译）
language_tag = zh-Hans
language_origin = 简体中文由模型翻译（model-translated），如有出入，以英文为准。
language_label = 语言
language_browser = 语言：自动

"""Workbooks for the tests of schedules and force tables, and damage to do to files."""

import io
import zipfile

import xlsxwriter


def xlsx(sheets, finish=lambda _book, _sheet: None):
    """`finish` gets the workbook and its last sheet."""
    output = io.BytesIO()
    with xlsxwriter.Workbook(output, {"in_memory": True, "default_date_format": "d.mmm"}) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for line, row in enumerate(rows):
                sheet.write_row(line, 0, row)
        finish(book, sheet)
    return output.getvalue()


def ods(rows):
    """A cell that starts with < is taken as its XML."""

    def cell(value):
        if isinstance(value, int | float):
            return f'<table:table-cell office:value-type="float" office:value="{value}"/>'
        plain = f'<table:table-cell office:value-type="string"><text:p>{value}</text:p></table:table-cell>'
        return value if value.startswith("<") else plain

    spaces = "".join(
        f' xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in ("office", "table", "text")
    )
    body = "".join(f"<table:table-row>{''.join(map(cell, row))}</table:table-row>" for row in rows)
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr(
            "content.xml",
            f'<office:document-content{spaces} xmlns:calcext="urn:calcext"><office:body><office:spreadsheet>'
            f'<table:table table:name="List">{body}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        )
    return output.getvalue()


def damaged(data, random):
    """Cut, shuffled or corrupted. Half the workbooks are damaged inside their archive, past its checksums."""
    if data.startswith(b"PK") and random.random() < 0.5:
        output = io.BytesIO()
        with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(output, "w") as target:
            for name in source.namelist():
                is_cells = name.endswith(("sheet1.xml", "content.xml"))
                target.writestr(name, damaged(source.read(name), random) if is_cells else source.read(name))
        return output.getvalue()
    way = random.randrange(4)
    if way == 0:
        return data[: random.randrange(len(data))]
    if way == 1:
        lines = data.splitlines(keepends=True)
        return b"".join(random.sample(lines, len(lines)))
    result = bytearray(data)
    for _ in range(random.randint(1, 6)):
        at = random.randrange(len(result))
        result[at : at + random.randrange(3)] = [random.choice(b'",;.[]()-#\n\r\t 09e' if way == 2 else range(256))]
    return bytes(result)

use super::printed_with;

const SUMS: &str = "table t from \"t.csv\"\nreal all, paid\nall = sum(r.unit_price for r in t)\n\
    paid = sum(r.id * r.unit_price for r in t if r.name = \"Café €\")";
const CLEAN: &str = "id,name,unit_price\n1,Tea,0.1\n2,Café €,1200.25\n3,Milk,-3\n";

#[test]
fn what_a_spreadsheet_saves_reads_like_the_clean_file() {
    let utf16 = |text: &str| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>();
    let german = CLEAN.replace(',', ";").replace('.', ",");
    let texts = [
        CLEAN.to_owned(),
        format!("\u{feff}{CLEAN}"),
        CLEAN.replace('\n', "\r\n"),
        CLEAN.replace('\n', "\r"),
        CLEAN.replace('\n', "\n\n,,\n"),
        CLEAN.replace('\n', ",,\n"),
        CLEAN.replace(',', " , "),
        CLEAN.replace(',', ",,"),
        CLEAN.replace(',', ";"),
        CLEAN.to_uppercase(),
        CLEAN.replace("unit_price", "Unit Price").replace("Café €", "Café\u{a0}€"),
        CLEAN.replace("1200.25", "\"1,200.25\"").replace("Tea", "\"Tea, \"\"green\"\"\nor black\""),
        CLEAN.replace("0.1", "1E-01").replace('-', "−").replace("E−", "E-"),
        format!("Prices of May,,\n\n{CLEAN}"),
        format!("Prices, May\n{german}"),
        format!("sep=;\n{german}"),
        german.replace("1200", "1.200"),
        german.replace("1200", "1\u{a0}200"),
        german,
    ];
    let windows = b"id,name,unit_price\n1,Tea,0.1\n2,Caf\xe9 \x80,1200.25\n3,Milk,-3".to_vec();
    for file in texts.map(String::into_bytes).into_iter().chain([windows, utf16(&CLEAN.replace(',', "\t"))]) {
        let shown = String::from_utf8_lossy(&file);
        assert_eq!(printed_with(SUMS, &file), "sat\nall = 23947/20\npaid = 4801/2\n", "{shown}");
    }
}

#[test]
fn listed_columns_are_picked_by_name_or_else_by_position() {
    let text = "table t(b, a) from \"t.csv\"\nint x, y\n(x, y) in t";
    for file in ["A,notes,B\n2,,1\n", "1,2\n", "Made on,Monday\n,b,a\n0,1,2\n"] {
        assert_eq!(printed_with(text, file.as_bytes()), "sat\nx = 1\ny = 2\n", "{file}");
    }
    assert!(printed_with(text, b"a,c\n1,2").contains("row 1: there is no column `b`; its columns are `a`, `c`"));
}

#[test]
fn what_is_unclear_is_refused_with_its_row() {
    for (file, expected) in [
        ("", "`t.csv`: the file is empty"),
        ("\u{3}\u{4}\0", "`t.csv`: this is not text"),
        ("1,2\n3,4", "row 1: `1` is a number, but this row should name the columns"),
        (",b\n1,2", "row 1: column 1 has no name"),
        ("a,A\n1,2", "row 1: there are two columns `A`"),
        ("a,b\r\n1,2\r\n\r\n3,\r\n", "row 4: the cell in the column `b` is empty"),
        ("a,b\n1,2\n3,4\n5,6,7", "row 4: it has 3 cells, but there are 2 columns"),
        ("a,b\n1,2\n3,n/a\n5,6", "row 3: `n/a` in the column `b` is not a number"),
        ("a,b\n1,x\n3,7\n5,y", "row 3: `7` in the column `b` is a number among words"),
        ("a,b\n1,\"1,200\"", "row 2: `1,200` in the column `b` could have decimals, or a mark between thousands"),
        ("a;b\n1;1.200", "row 2: `1.200` in the column `b` could have decimals"),
        ("a;b\n1;1,5\n2;2.5", "row 3: `2.5` in the column `b` has another decimal mark"),
        ("a,b\n1,1e9999", "row 2: `1e9999` in the column `b` has too many digits"),
        ("a,b\nx,1\nTotal,1", "row 3: this looks like a row of totals"),
        ("a,b\n1,\"x\n2,y\n", "row 2: a quotation mark is never closed"),
    ] {
        let printed = printed_with("table t from \"t.csv\"", file.as_bytes());
        assert!(printed.starts_with("error: line 1 column 14: ") && printed.contains(expected), "{file}: {printed}");
    }
}

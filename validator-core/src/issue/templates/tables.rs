//! Messages about CSV files.

super::templates! {
    TABLES;
    CSV_EMPTY = "malformed" "csv-empty": "the file is empty";
    CSV_NOT_TEXT = "malformed" "csv-not-text": "the file is a workbook, or another kind of file that isn't text; save it as CSV";
    CSV_UNKNOWN_ENCODING = "malformed" "csv-unknown-encoding": "the encoding “{encoding}” can't be read; save the file as CSV UTF-8";
    CSV_UNCLEAR_ENCODING = "malformed" "csv-unclear-encoding": "the file's encoding can't be told for certain, so the rest of it was not read; save it as CSV UTF-8";
    CSV_WRONG_ENCODING = "malformed" "csv-wrong-encoding": "the file's encoding turns out not to be {encoding}, so earlier rows may be misread and the rest was not read; save it as CSV UTF-8";
    CSV_UNCLEAR_DELIMITER = "malformed" "csv-delimiter": "the delimiter between the file's cells can't be told for certain: it may be “{one}” or “{another}”";
    CSV_NO_HEADER = "malformed" "csv-header": "the file has no header row that names any of these columns: {columns}";
    CSV_OPEN_QUOTE = "malformed" "csv-open-quote": "a cell starts with a quote that is not closed";
    CSV_OPEN_QUOTES = "malformed" "csv-open-quotes": "too many quotes are not closed, so the rest of the file was not read";
    CSV_AFTER_QUOTE = "malformed" "csv-after-quote": "a cell goes on after its closing quote; a quote inside a quoted cell must be doubled";
    CSV_EXTRA_CELLS = "malformed" "csv-extra-cells": "the row has {count} cells, but the header has {max}; a cell that contains “{delimiter}” must be in quotes";
    CSV_INVALID_TEXT = "invalid_text" "csv": "contains characters that aren't in the file's encoding, {encoding}; save the file as CSV UTF-8";
    CSV_LIMIT_ROW = "limit" "csv-row": "the row is too long: the limit is {max} {max|byte|bytes}";
    CSV_LIMIT_ENDLESS_ROW = "limit" "csv-endless-row": "the row is too long, so the rest of the file was not read: the limit is {max} {max|byte|bytes}";
    CSV_LIMIT_OPEN_QUOTE = "limit" "csv-open-quote": "a cell starts with a quote that is not closed within the limit of {max} {max|byte|bytes}";
    CSV_LIMIT_CELLS = "limit" "csv-cells": "the row has too many cells: the limit is {max}";
    CSV_MISSING_COLUMN = "required" "csv-column": "is a required column, and the file doesn't have it";
    CSV_MISSING_COLUMN_NEAR = "required" "csv-column-near": "is a required column, and the file doesn't have it; the nearest header is “{suggestion}”";
    CSV_DUPLICATE_COLUMN = "duplicate" "csv-column": "is in two columns, “{one}” and “{another}”; remove or rename one of them";
    CSV_UNCLEAR_COLUMN = "duplicate" "csv-unclear-column": "could be the column “{one}” or “{another}”; rename it to one of them";
    CSV_UNKNOWN_COLUMN = "unknown_field" "csv-column": "is not a known column";
    CSV_UNKNOWN_COLUMN_NEAR = "unknown_field" "csv-column-near": "is not a known column; did you mean “{suggestion}”?";
    CSV_UNNAMED_COLUMN = "unknown_field" "csv-unnamed": "a cell is filled in under a column that has no name";
}

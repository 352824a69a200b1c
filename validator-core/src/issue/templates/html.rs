//! The words that `html::Form` itself puts on a page. Only the first is ever an issue.

super::templates! {
    HTML;
    NOT_SUBMITTED = "not_submitted": "the form has not been submitted yet";
    /// The button that adds a row to a list.
    ADD_ROW = "page_text" "add-row": "Add";
    REMOVE_ROW = "page_text" "remove-row": "Remove";
    MOVE_ROW_UP = "page_text" "move-row-up": "Move up";
    MOVE_ROW_DOWN = "page_text" "move-row-down": "Move down";
    /// The heading above the list of a form's issues.
    SUMMARY_HEADING = "page_text" "summary": "Please check your answers";
    ANSWER_YES = "page_text" "yes": "Yes";
    ANSWER_NO = "page_text" "no": "No";
    /// The radio button that leaves an optional question unanswered.
    NO_ANSWER = "page_text" "no-answer": "No answer";
}

- pattern: alertdialog
  example: confirm

- keys: [Enter, Space, Escape]
  does: Dismisses a message and returns focus.
  example: basic
  given:
    - click: button "Send invoice"
  expect:
    - hidden: alertdialog "Invoice sent"
    - focused: button "Send invoice"

- keys: Enter
  does: Confirms a question, since focus starts on the main button.
  example: confirm
  given:
    - click: button "Archive project"
  expect:
    - visible: text "Archived"

- keys: Escape
  does: Declines a question.
  example: confirm
  given:
    - click: button "Archive project"
  expect:
    - visible: text "Kept"

- keys: Enter
  does: Declines a dangerous question, since focus starts on the safe answer.
  example: danger
  given:
    - click: button "Delete draft"
  expect:
    - visible: text "Kept"

- keys: Enter
  does: If other messages are waiting, dismisses this one and shows the next.
  example: queue
  given:
    - click: button "Close the month"
  expect:
    - visible: alertdialog "Report ready"

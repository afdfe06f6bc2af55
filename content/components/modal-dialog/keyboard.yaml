- pattern: dialog
  example: basic

- keys: [Enter, Space]
  does: On a close button, closes the dialog and returns focus in the same way.
  example: basic
  given:
    - click: button "Review booking"
  expect:
    - hidden: dialog "Your booking"
    - focused: button "Review booking"

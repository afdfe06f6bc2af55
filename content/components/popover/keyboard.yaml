- pattern: disclosure
  example: basic

- keys: [Enter, Space]
  does: Opens it from a trigger that is not a button.
  example: not-a-button
  given:
    - focus: button "VAT"
  expect:
    - expanded: button "VAT"

- keys: Tab
  does: From the trigger, moves focus into the open popover.
  example: dialog
  given:
    - click: button "Share"
  expect:
    - focused: textbox "Email address"

- keys: Tab
  does: From its last control, moves focus to the control after the trigger.
  example: dialog
  given:
    - click: button "Share"
    - focus: button "Done"
  expect:
    - focused: button "Download"

- keys: Shift+Tab
  does: From its first control, moves focus back to the trigger.
  example: dialog
  given:
    - click: button "Share"
    - focus: textbox "Email address"
  expect:
    - focused: button "Share"

- keys: Escape
  does: Closes the popover and returns focus to the trigger.
  example: dialog
  given:
    - click: button "Share"
    - press: Tab
  expect:
    - hidden: dialog "Share this invoice"
    - focused: button "Share"

- keys: Escape
  does: In a modal dialog, closes the popover and leaves the dialog open.
  example: in-modal
  given:
    - click: button "Book the room"
    - click: button "About the deposit"
  expect:
    - collapsed: button "About the deposit"
    - visible: dialog "Your booking"

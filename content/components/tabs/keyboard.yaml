- pattern: tabs
  example: basic
  skip:
    remove: Only tabs that you make closable respond to it. The next row tests those.

- keys: Delete
  does: In the closable example, closes the tab. Focus moves to its neighbour.
  example: closable
  given:
    - focus: tab "Agenda"
  expect:
    - focused: tab "Minutes"
    - selected: tab "Minutes"

- keys: Shift+Tab
  does: From the panel, moves focus back to the selected tab.
  example: basic
  given:
    - click: tab "Pricing"
    - press: Tab
  expect:
    - focused: tab "Pricing"
    - selected: tab "Pricing"

- keys: ArrowRight
  does: Skips a disabled tab.
  example: disabled
  given:
    - focus: tab "Items"
  expect:
    - focused: tab "Receipt"
    - selected: tab "Receipt"

- keys: ArrowRight
  does: With manual activation, moves focus and leaves the selection as it is.
  example: manual
  given:
    - focus: tab "Sales"
  expect:
    - focused: tab "Refunds"
    - selected: tab "Sales"

- keys: [Enter, Space]
  does: With manual activation, selects the focused tab.
  example: manual
  given:
    - focus: tab "Sales"
    - press: ArrowRight
  expect:
    - selected: tab "Refunds"
    - visible: tabpanel "Refunds"

- keys: ArrowDown
  does: In vertical tabs, selects the next tab.
  example: vertical
  given:
    - focus: tab "Profile"
  expect:
    - focused: tab "Security"
    - selected: tab "Security"

- keys: ArrowUp
  does: In vertical tabs, selects the previous tab.
  example: vertical
  given:
    - click: tab "Security"
  expect:
    - focused: tab "Profile"
    - selected: tab "Profile"

- keys: [ArrowRight, End]
  does: Works the same way in the radio markup.
  example: radio
  given:
    - focus: tab "Sizes"
  expect:
    - focused: tab "Care"
    - selected: tab "Care"
    - visible: tabpanel "Care"

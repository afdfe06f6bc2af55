- pattern: tabs
  example: booking

- keys: [Enter, Space]
  does: Opens the fare conditions.
  example: booking
  given:
    - focus: button "Fare conditions"
  expect:
    - expanded: button "Fare conditions"

- pattern: slider
  example: price

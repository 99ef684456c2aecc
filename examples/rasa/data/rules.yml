version: "3.1"

rules:
  - rule: The guide takes shopping turns
    steps:
      - intent: shopping
      - action: action_daogou_reply
      - slot_was_set:
          - daogou_order: null

  # Follow-ups such as 随便 or 那重量呢 mean nothing without the guide's memory.
  - rule: The guide takes whatever the assistant is unsure of
    steps:
      - intent: nlu_fallback
      - action: action_daogou_reply
      - slot_was_set:
          - daogou_order: null

  - rule: The assistant takes over when the shopper has chosen
    steps:
      - action: action_daogou_reply
      - slot_was_set:
          - daogou_order
      - action: utter_checkout

  - rule: Opening hours
    steps:
      - intent: opening_hours
      - action: utter_opening_hours

  - rule: Parcels
    steps:
      - intent: track_parcel
      - action: utter_track_parcel

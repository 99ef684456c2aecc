version: "3.1"

intents:
  - shopping
  - opening_hours
  - track_parcel

actions:
  - action_daogou_reply

# The action fills those of its slots that the domain declares.
slots:
  daogou_order:
    type: text
    mappings:
      - type: custom

responses:
  utter_opening_hours:
    - text: 门店每天 10:00 到 21:00 营业。
  utter_track_parcel:
    - text: 请在“我的订单”里点“查看物流”。
  utter_checkout:
    - text: 已把商品 {daogou_order} 放进购物车。

session_config:
  session_expiration_time: 60
  carry_over_slots_to_new_session: false

// A Chinese menu on an ST7522 192x32, whose two chips share SPI. Two buttons connect their pins to
// ground: one goes to the next row, and the other changes the row's value.
#define GFX_NO_WIRE  // Saves the RAM of the Wire library.
#include <libgfx.h>

// The master's select on pin 10, A0 on 9, reset on 8 and the slave's select on 7.
// For a module with a 3.3 V supply, leave out the _5v.
GfxDisplay<gfx_panel_st7522_192x32_5v, GfxSpi> lcd(SPI, 10, 9, 8, 7);

const uint8_t next_pin = 3;
const uint8_t change_pin = 4;

struct Row {
  const char *label;
  const char *options[3];
  uint8_t count, chosen;
};

Row rows[] = {
  {"温度", {"18℃", "21℃", "24℃"}, 3, 1},
  {"背光", {"打开", "关闭"}, 2, 0},
  {"模式", {"自动", "加热", "制冷"}, 3, 0},
};
const uint8_t row_count = sizeof rows / sizeof rows[0];
uint8_t selected;

// The screen has two lines: the selected row, and the one before or after it.
void draw() {
  const uint8_t top = selected ? selected - 1 : 0;
  for (uint8_t line = 0; line < 2; line++) {
    const Row &row = rows[top + line];
    lcd.setCursor(4, 16 * line);
    lcd.print(row.label);
    lcd.setCursor(152, 16 * line);
    lcd.print(row.options[row.chosen]);
  }
  gfx_fill_rect(lcd.canvas(), 0, 16 * (selected - top), lcd.width(), 16, GFX_INVERT);
}

// If the button is down, waits until it is up again.
bool clicked(uint8_t pin) {
  bool was_down = false;
  while (digitalRead(pin) == LOW) {
    was_down = true;
    delay(20);
  }
  return was_down;
}

void setup() {
  pinMode(next_pin, INPUT_PULLUP);
  pinMode(change_pin, INPUT_PULLUP);
  lcd.begin(gfx_font_hanzi16);
  lcd.show(draw);
}

void loop() {
  if (clicked(next_pin)) {
    selected = (selected + 1) % row_count;
    lcd.show(draw);
  } else if (clicked(change_pin)) {
    Row &row = rows[selected];
    row.chosen = (row.chosen + 1) % row.count;
    lcd.show(draw);
  }
}

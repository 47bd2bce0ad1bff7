// Two frames on the display `lcd`, which choice.h declares.
#include "choice.h"

void setup() {
  lcd.begin();
  lcd.show([] { lcd.print(F("WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW")); });
  lcd.show([] { lcd.print(F(TEXT)); });
}

void loop() {}

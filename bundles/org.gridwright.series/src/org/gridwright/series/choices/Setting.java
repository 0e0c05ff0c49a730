package org.gridwright.series.choices;

/** Something that a user can settle about an import: an option of a command, a wizard's field. */
public enum Setting {
  SHEET("Sheet"),
  ENCODING("Encoding"),
  SEPARATOR("Separator"),
  TABLE("Table"),
  COLUMN("Column"),
  WHERE("Only rows where"),
  TIME("Time column"),
  DECIMAL("Decimal mark"),
  DATES("Order of dates"),
  ZONE("File's time zone"),
  STUDY_ZONE("Study's time zone"),
  STAMPS("Timestamp position"),
  REPEATS("Duplicate timestamps"),
  VALUES("Values are"),
  UNIT("Unit"),
  PER("Capacity in kW"),
  YEAR("Year"),
  FILL("Fill gaps"),
  USE("Use for"),
  ID("Name of profile"),
  AGGREGATOR("Aggregator"),
  TARIFF("Tariff"),
  NAME("Name"),
  COUNT("Count"),
  PROFILE("Profile of loads"),
  OUTPUT("Output of generators"),
  FLEXIBLE("Flexible share"),
  MIN_VOLTAGE("Lowest voltage"),
  MAX_VOLTAGE("Highest voltage"),
  OPEN("Branches to open");

  private final String label;

  Setting(String label) {
    this.label = label;
  }

  /** Returns the name of its field on a screen. */
  public String label() {
    return label;
  }

  /** Returns the name of its option, without the dashes. */
  public String key() {
    return Choices.spelling(this);
  }
}

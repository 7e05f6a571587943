package mooring.data.internal.economy;

import java.time.YearMonth;

/**
 * One survey's answer to one question in one month.
 *
 * @param date the round as its publisher names it
 * @param target likewise
 * @param value in percent a year, as published
 * @param respondents NaN if the file does not say
 */
public record Answer(
    String date,
    YearMonth month,
    String target,
    SurveyQuestion question,
    double value,
    double respondents) {}

package mooring.papers.now;

/** What the page asks, in its order. */
enum Question {
  ANCHORING(
      "Are expectations anchored?",
      "Probability of being anchored",
      "In the model of Carvalho, Eusepi, Moench and Preston, firms revise their view of long-run"
          + " inflation less and less while their forecasts do well. After a run of errors they"
          + " follow the news closely. Anchored is the first of these states, whatever the level."),
  LONG_RUN(
      "What is expected in the long run?",
      "Expected in the long run",
      "The models measure different things, so they need not agree. Years 6 to 10 leave out"
          + " the passing shocks of the next five. A trend is where inflation settles if no more shocks come."
          + " Households usually answer higher than professionals do. In the lower panel the sluggish model's line uses hindsight, and the others only the data up to each date."),
  CURVE(
      "What is expected at each horizon?",
      "Expected over the next year",
      "Aruoba's curve joins the SPF's median answers, from next quarter to ten years, into one line."
          + " Its band says how well the surveys pin down what is expected, not how far inflation"
          + " may turn out from it."),
  NOWCAST(
      "What is inflation in the latest survey's quarter?",
      "De-sluggished nowcast",
      "The average forecast moves too slowly, because not everyone has updated. The de-sluggished"
          + " number is what those who have just updated would say. The evidence that it beats the survey is for the survey's own quarter, not for the later ones."),
  STICKINESS(
      "How sticky are forecasters?",
      "Stickiness, from 0 to 1",
      "Stickiness is the weight that the average forecast keeps on last quarter's: 0 if all the"
          + " news is taken in at once, and 1 if none is. Mertens and Nason's model lets it drift;"
          + " the sluggish model holds it constant over time but not across horizons.");

  final String text;
  final String headline;
  final String explanation;

  Question(String text, String headline, String explanation) {
    this.text = text;
    this.headline = headline;
    this.explanation = explanation;
  }
}

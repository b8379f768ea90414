import { expect, test, USERS_MERGED, USERS_TYPE_1, USERS_TYPE_2 } from './playground';

test('books flow from files to gold, and a node shows its dataset', async ({ playground }) => {
  await playground.open('books');
  const graph = playground.region('Pipeline graph');
  await playground.expectRows('Pipeline', [
    'Ona Weir | B01 | 22 | Tides | null',
    'Ona Weir | B02 | 25 | Salt Roads | null',
  ]);
  await expect(playground.button(/^books_bronze/, graph)).toContainText('5 rows');
  await playground.button(/^books_by_author/, graph).click();
  await playground.expectRows('Pipeline', ['Ona Weir | 2']);
  await playground.goToBatch(1);
  await playground.expectRows('Pipeline', ['Ona Weir | 2', 'Petr Halm | 1']);
  await expect(playground.button(/^books_bronze/, graph)).toHaveAccessibleDescription(
    'Read 3 rows from /store/books-cdc',
  );
  await playground.button(/^sold view/, graph).click();
  await playground.expectRows('Pipeline', ['Tides | 2', 'Kilns | 2']);
});

test('gold that streams from silver fails at the second file, and a full refresh gets past it', async ({
  playground,
  page,
}) => {
  await playground.open('books');
  await playground.appendCode('Orders', '\nCREATE STREAMING TABLE copy AS SELECT * FROM STREAM(books_silver)');
  await expect(playground.button(/^copy/, playground.region('Pipeline graph'))).toContainText('failed');
  await expect(playground.region('Pipeline')).toContainText('DELTA_SOURCE_TABLE_IGNORE_CHANGES');
  await page.getByRole('tab', { name: 'Console' }).click();
  await playground.choose(playground.button('Update the pipeline'), 'Full refresh');
  await expect(page.getByRole('log')).toContainText('Full refreshDone.');
});

test('each lane runs in Python, lights its clause, and places its errors', async ({ playground, page }) => {
  await playground.open();
  for (const lane of ['SCD Type 1', 'SCD Type 2', 'MERGE']) {
    await page.getByRole('tab', { name: lane }).click();
    await page.getByRole('radio', { name: 'Python' }).check();
  }
  await expect.poll(() => playground.litLines()).toContainEqual(expect.stringContaining('.whenNotMatchedInsertAll('));
  await playground.expectRows('SCD Type 1', USERS_TYPE_1);
  await playground.expectRows('SCD Type 2', USERS_TYPE_2);
  await playground.expectRows('MERGE', USERS_MERGED);
  await playground.appendCode('MERGE', '\nbatch.filtr("x")');
  await expect(playground.region('Code').getByRole('alert').filter({ hasText: 'Did you mean filter?' })).toBeVisible();
  await page.keyboard.type('\nspark.createD');
  await expect(page.locator('.suggest-widget .focused')).toContainText('createDataFrame');
});

test('a pasted notebook is told what it lacks, and runs after one click', async ({ playground, page }) => {
  await playground.open();
  await playground.replaceCode(
    'MERGE',
    `# Databricks notebook source
# MAGIC %md
# MAGIC # People

# COMMAND ----------

import dlt
root = spark.conf.get("source_path")

@dlt.view
def changes():
  return spark.readStream.format("cloudFiles").option("cloudFiles.format", "json").load(f"{root}/people")

dlt.create_streaming_table("people")
dlt.apply_changes("people", "changes", ["userId"], "sequenceNum", apply_as_deletes="operation = 'DELETE'", column_list=["userId", "name"])`,
  );
  const needs = page.getByRole('group', { name: 'Missing from the playground' });
  await expect(needs.getByRole('listitem')).toHaveText([
    /Setting source_path/,
    /Folder .*people.*Point it at the feed/,
  ]);
  await playground.button('Supply all').click();
  await playground.expectRows('MERGE', ['Raul | 124', 'Mercedes | 125', 'Lily | 126']);
  await expect(page.getByRole('radio', { name: 'Python' })).toBeChecked();
  await expect(needs).toHaveCount(0);
});
